// The verdict, in a player's words.
import { counted } from "../../draws/draw.js";
import type { Examined } from "../../protocol/verifier.js";
import { el, link, type Child } from "../../ui/dom.js";
import { doubtOn, earnedBy } from "../../judging/earned.js";
import { plainName } from "./report.js";
import { traitsOf } from "../../judging/schemes/schemes.js";
import type { Sighting } from "../../judging/seen.js";
import type { Try } from "../../judging/tries.js";
import { gamePath } from "./address.js";

const MOST_TRIES = 20;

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

export function verdictBanner(examined: Examined, sighting: Sighting): HTMLElement {
  const { round, comparison } = examined;
  const { verdict, checks, summary, trusted } = examined.verdict;
  if (verdict === "verified") {
    const { level, headline, detail } = earnedBy(round, sighting);
    const element = banner(
      verdict,
      `${doubtOn(round, sighting) ? "⚠" : "✓"} ${headline}`,
      detail,
      otherTries(sighting),
      ...caveats(examined),
    );
    element.dataset.earned = level;
    return element;
  }

  const waits = verdict === "pending" && trusted;
  const isLate = waits && sighting.seen === "late";
  const doubt = waits ? doubtOn(round, sighting) : undefined;
  const failed = checks.find(({ result }) => result === "fail");
  const element = banner(
    verdict,
    failed?.name === "receipt" && comparison?.fault === "receipt"
      ? "✗ Failed: that receipt does not fit this game"
      : (traitsOf(round).headlines?.[verdict] ?? HEADLINES[verdict]),
    isLate ? LATE : failed && el("p", "", el("b", "", `${plainName(failed)}. `), failed.detail),
    doubt && `⚠ ${doubt.detail}`,
    otherTries(sighting),
    waits
      ? "The house has signed this game, and it has no outcome yet."
      : failed?.name !== "receipt" && summary,
    ...caveats(examined),
  );
  if (isLate || doubt) element.dataset.earned = doubt?.level ?? "signed";
  return element;
}

/** What the verdict leaves out, though a reader could take it as covered. */
export function caveats({ comparison, unchecked = [] }: Examined): string[] {
  const plays = comparison?.uncovered ?? 0;
  return [
    plays > 0 && `No saved slip covers ${counted(plays, "play")}.`,
    unchecked.length > 0 && `Not checked, though it looks like a result: ${unchecked.join(", ")}.`,
  ].filter((caveat) => caveat !== false);
}

function otherTries({ tries }: Sighting): Child {
  const item = ({ gameId, shares }: Try) =>
    el(
      "li",
      "",
      location.protocol === "file:" ? gameId : link(gameId, gamePath(gameId)),
      `, with the same ${shares}`,
    );
  return (
    tries.length > 0 &&
    el(
      "ul",
      "facts tries",
      ...tries.slice(0, MOST_TRIES).map(item),
      tries.length > MOST_TRIES && el("li", "", `And ${tries.length - MOST_TRIES} more`),
    )
  );
}
