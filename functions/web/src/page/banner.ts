// The verdict, in a player's words.
import type { Examined } from "../protocol/verifier.js";
import { el, type Child } from "../ui/dom.js";
import type { Earned } from "./picture.js";
import { plainName } from "./report.js";
import { pictureOf } from "./schemes.js";
import type { Seen } from "./seen.js";

const HEADLINES = {
  consistent: "? Not verified: it adds up, but the source is unknown",
  pending: "… Pending: the game has not ended",
  void: "∅ Void: the game has no outcome",
  failed: "✗ Failed: this does not check out",
};

const LATE =
  "⚠ This game's public random number (the beacon) was already due when this browser first saw it. The house may have known it, dated the game earlier, and chosen the outcome.";

export function banner(tone: string, headline: string, ...lines: Child[]): HTMLElement {
  return el(
    "div",
    `banner ${tone}`,
    el("h2", "", headline),
    ...lines.map((line) => (typeof line === "string" ? el("p", "", line) : line)),
  );
}

export function next(step: string, ...actions: Child[]): HTMLElement {
  return el("div", "next", el("p", "", el("b", "", "What now? "), step), ...actions);
}

export function verdictBanner(
  { round, verdict: { verdict, checks, summary, trusted } }: Examined,
  seen: Seen,
): HTMLElement {
  if (verdict === "verified") {
    const { earned, needed } = pictureOf(round);
    const { level, headline, detail }: Earned =
      seen === "in-time" && earned
        ? earned
        : { level: "signed", headline: "The house signed it, and it adds up", detail: needed };
    const element = banner(verdict, `✓ ${headline}`, detail);
    element.dataset.earned = level;
    return element;
  }
  const warns = verdict === "pending" && seen === "late";
  const failed = checks.find(({ result }) => result === "fail");
  const element = banner(
    verdict,
    pictureOf(round).headlines?.[verdict] ?? HEADLINES[verdict],
    warns ? LATE : failed && el("p", "", el("b", "", `${plainName(failed)}. `), failed.detail),
    verdict === "pending" && trusted
      ? "The house has signed this game, and it has no outcome yet."
      : summary,
  );
  if (warns) element.dataset.earned = "signed";
  return element;
}
