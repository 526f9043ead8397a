// Puts a judgement on the screen, verdict first.
import type { Examination } from "../examine.js";

import type { Examined } from "../protocol/verifier.js";
import { button, byId, download, el, fill, time } from "./dom.js";

import type { Judgement } from "./judge.js";
import type { Earned } from "./picture.js";
import { checkList, outcome, signedGame } from "./report.js";
import { pictureOf } from "./schemes.js";
import type { Seen } from "./seen.js";

const HEADLINES = {
  consistent: "? Not verified: the sums are consistent, but the source is unknown",
  pending: "… Pending: the game has not ended",
  void: "∅ Void: the game has no outcome",
  failed: "✗ Failed",
  unreadable: "! Unreadable: nothing was checked",
};

const LATE =
  "⚠ This game's beacon was already due when this browser first saw it. The house may have known the beacon, dated the game earlier, and chosen the outcome.";

function banner(tone: string, headline: string, ...lines: (string | undefined)[]): HTMLElement {
  return el(
    "div",
    `banner ${tone}`,
    el("h2", "", headline),
    ...lines.map((line) => line !== undefined && el("p", "", line)),
  );
}

export function showAlarm(message: string | undefined, ...actions: HTMLElement[]): void {
  const alarm = message === undefined ? undefined : banner("failed", "⚠ Warning", message);
  if (actions.length > 0) alarm?.append(el("div", "actions", ...actions));
  fill(byId("alarm", HTMLElement), alarm);
}

export function downloadButton(what: string, content: string): HTMLElement {
  return button(`Download ${what}`, () => {
    download(`${what.replace(/\W+/g, "-")}.json`, "application/json", content);
  });
}

function showVerdict(verdict: string, seen: Seen, content: HTMLElement): void {
  const element = byId("verdict", HTMLElement);
  Object.assign(element.dataset, { verdict, seen });
  fill(element, content);
}

/** A message in place of a verdict. */
export function showTrouble(headline: string, detail: string, seen: Seen = "never"): void {
  showVerdict("unreadable", seen, banner("unreadable", headline, detail));
  fill(byId("report", HTMLElement));
}

/** Says that what is on the screen may be out of date. With no message, takes that back. */
export function showOutage(message?: string): void {
  const element = byId("outage", HTMLElement);
  // A screen reader would announce the same words again at every try.
  if (element.textContent !== (message ?? ""))
    fill(element, message !== undefined && el("p", "notice", message));
}

/** Why anyone may end this game now, if they may. */
export function forceable(examination: Examination): string | undefined {
  if (!examination.round) return undefined;
  const { round, rules, verdict } = examination;
  if (!rules.signed || verdict.verdict !== "pending") return undefined;
  const now = Date.now() / 1000;
  const { revealBy } = rules.signed.header;
  return now >= revealBy
    ? `This game is overdue: the house signed that it would reveal by ${time(revealBy)}. Anyone may now force the reveal.`
    : pictureOf(round).anyoneMayEnd?.(now);
}

/** `force` ends the game on the house's site, where there is one to ask. */
export function show(
  { examination, receipt, alarm, seen, kept }: Judgement,
  roundText: string,
  force?: () => Promise<string | undefined>,
): void {
  showAlarm(
    alarm,
    ...(receipt === undefined ? [] : [downloadButton("your receipt", receipt)]),
    downloadButton("the house's answer", roundText),
  );
  byId("receipt-tools", HTMLElement).hidden = examination.round
    ? examination.rules.keyId === undefined
    : examination.verdict.field !== "receipt";
  if (!examination.round) {
    showTrouble(HEADLINES.unreadable, examination.verdict.detail, seen);
    return;
  }
  const { verdict, trusted } = examination.verdict;
  showVerdict(verdict, seen, verdictBanner(examination, seen));
  fill(
    byId("report", HTMLElement),
    verdict === "pending" &&
      trusted &&
      !kept &&
      el(
        "p",
        "notice",
        "This browser could not keep the receipt, so it can warn you of a change only while this page stays open. Download the receipt below.",
      ),
    overdue(examination, force),
    outcome(examination),
    signedGame(examination),
    checkList(examination),
  );
  fill(byId("receipt-state", HTMLElement), receiptState(examination, receipt !== undefined, kept));
}

function verdictBanner(
  { round, verdict: { verdict, checks, summary } }: Examined,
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
  const element = banner(
    verdict,
    HEADLINES[verdict],
    warns ? LATE : checks.find(({ result }) => result === "fail")?.detail,
    summary,
  );
  if (warns) element.dataset.earned = "signed";
  return element;
}

function overdue(
  examined: Examined,
  force?: () => Promise<string | undefined>,
): HTMLElement | undefined {
  const reason = forceable(examined);
  if (reason === undefined) return undefined;
  const answer = el("p", "");
  answer.setAttribute("role", "status");
  const action =
    force &&
    button("Force the reveal", () => {
      fill(answer, "Asking the house…");
      void force().then((refusal) => {
        fill(answer, refusal && `The house did not reveal. ${refusal}`);
      });
    });
  return el(
    "div",
    "notice",
    el("p", "", reason),
    action ?? el("p", "", "Open the game's link to do so."),
    answer,
  );
}

function receiptState({ verdict }: Examined, held: boolean, kept?: boolean): string {
  if (verdict.verdict === "pending") {
    return kept
      ? "This browser holds the receipt, and will warn you if it changes. Download it to keep a copy."
      : "This browser does not hold the receipt. Download it now, and compare with it when the game ends.";
  }
  if (!held)
    return "This browser did not see the game before it ended. If you saved its receipt then, compare with it here.";
  const compared = verdict.checks.find(({ name }) => name === "receipt");
  if (compared?.result === "skipped") return compared.detail;
  return compared?.result === "pass"
    ? "This round matches the receipt that you had."
    : "This round does not match the receipt that you had.";
}
