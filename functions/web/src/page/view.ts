// Puts a judgement on the screen, verdict first.
import type { Examination } from "../examine.js";
import { dueAt } from "../protocol/beacon.js";
import type { Examined } from "../protocol/verifier.js";
import { button, byId, download, el, fill, time } from "./dom.js";
import type { Judgement } from "./judge.js";
import { outcome } from "./outcome.js";
import { checkList, passed, signedGame } from "./report.js";

const HEADLINES = {
  verified: "✓ Verified",
  consistent: "? Not verified: the sums are consistent, but the source is unknown",
  pending: "… Pending: the game has not ended",
  void: "∅ Void: the game has no outcome",
  failed: "✗ Failed",
  unreadable: "! Unreadable: nothing was checked",
};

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

/** A message in place of a verdict. */
export function showTrouble(headline: string, detail: string): void {
  fill(byId("verdict", HTMLElement), banner("unreadable", headline, detail));
  fill(byId("report", HTMLElement));
}

/** Why anyone may end this game now, if they may. */
export function forceable(examination: Examination): string | undefined {
  const { round, verdict } = examination;
  if (!round || round.kind === "bare" || verdict.verdict !== "pending") return undefined;
  const now = Date.now() / 1000;
  if (now >= round.header.revealBy)
    return `This game is overdue: the house signed that it would reveal by ${time(round.header.revealBy)}. Anyone may now force the reveal.`;
  const open = round.kind === "joint" && round.houseSeed !== undefined;
  return open && dueAt(round.beaconRound) <= now
    ? "The beacon is due, so anyone may now end this open game."
    : undefined;
}

/** `force` ends the game on the house's site, where there is one to ask. */
export function show(
  { examination, receipt, alarm }: Judgement,
  roundText: string,
  force?: () => Promise<string | undefined>,
): void {
  showAlarm(
    alarm,
    ...(receipt === undefined ? [] : [downloadButton("your receipt", receipt)]),
    downloadButton("the house's answer", roundText),
  );
  byId("receipt-tools", HTMLElement).hidden =
    !examination.round && examination.verdict.field !== "receipt";
  if (!examination.round) {
    showTrouble(HEADLINES.unreadable, examination.verdict.detail);
    return;
  }
  const { verdict, checks, summary, scheme } = examination.verdict;
  const claim =
    verdict !== "verified"
      ? ""
      : scheme === "classic"
        ? ": the outcome is the one committed to"
        : ": this is the game's only outcome";
  fill(
    byId("verdict", HTMLElement),
    banner(
      verdict,
      HEADLINES[verdict] + claim,
      checks.find(({ result }) => result === "fail")?.detail,
      summary,
    ),
  );
  fill(
    byId("report", HTMLElement),
    overdue(examination, force),
    outcome(examination),
    signedGame(examination),
    checkList(examination),
  );
  fill(byId("receipt-state", HTMLElement), receiptState(examination, receipt !== undefined));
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

function receiptState(examined: Examined, held: boolean): string {
  if (examined.verdict.verdict === "pending") {
    return held
      ? "This browser holds the receipt, and will warn you if it changes. Download it to keep a copy."
      : "This browser does not hold the receipt. Download it now, and compare with it when the game ends.";
  }
  if (!held)
    return "This browser did not see the game before it ended. If you saved its receipt then, compare with it here.";
  return passed(examined, "receipt")
    ? "This round matches the receipt that you had."
    : "This round does not match the receipt that you had.";
}
