// Puts a judgement on the screen: what happened, whether it can be trusted, and what to do now.
import type { Judgement } from "../../judging/case.js";
import { traitsOf } from "../../judging/schemes/schemes.js";
import type { Seen } from "../../judging/seen.js";
import { afterUnreadable, forceable, matchesReceipt, nextStep } from "../../judging/words/next.js";
import { receiptState } from "../../judging/words/receipt.js";
import { isUnfinished } from "../../judging/words/sites.js";
import { parsed } from "../../memory/notes.js";
import { isSound, type Examined } from "../../protocol/verifier.js";
import type { Breach } from "../../register/history.js";
import { banner, next } from "../../ui/banner.js";
import { button, byId, download, el, fill, set, theirs } from "../../ui/dom.js";
import { breachBanner } from "../../ui/register.js";
import { ownLink } from "./address.js";
import { verdictBanner } from "./banner.js";
import type { Story } from "./pictures/picture.js";
import { pictureOf } from "./pictures/schemes.js";
import { restage } from "./raffle/stage.js";
import { showRaffleTools } from "./raffle/tools.js";
import { consult } from "./register.js";
import { checkList, signedGame } from "./report.js";
import { showStanding } from "./standing.js";
import { clock } from "./visitor.js";

/** Asks the house to end the game, and says why if it does not. */
export type Force = () => Promise<string | undefined>;

/** Draws again what the register's answer changes, and leaves the rest as the visitor has it. */
let again: (() => void) | undefined;

export function showAlarm(message: string | undefined, ...actions: HTMLElement[]): void {
  fill(
    byId("alarm", HTMLElement),
    message !== undefined &&
      banner("failed", "⚠ Warning", message, el("div", "actions", ...actions)),
  );
  restage();
}

export function downloadButton(what: string, content: string): HTMLElement {
  return button(`Download ${what}`, () => {
    download(`${what.replace(/\W+/g, "-")}.json`, "application/json", content);
  });
}

/** Takes the last answer off the screen. */
export function clear(): void {
  for (const id of ["happened", "verdict", "report"]) fill(byId(id, HTMLElement));
  byId("receipt-tools", HTMLElement).hidden = true;
  for (const name of ["data-verdict", "data-seen"])
    byId("verdict", HTMLElement).removeAttribute(name);
  again = undefined;
  showStanding();
  showRaffleTools();
}

function showVerdict(verdict: string, seen: Seen, content: HTMLElement): void {
  fill(set(byId("verdict", HTMLElement), { "data-verdict": verdict, "data-seen": seen }), content);
}

/** A message in place of a verdict. */
export function showTrouble(
  headline: string,
  detail: string,
  step: string,
  seen: Seen = "never",
  action?: HTMLElement,
): void {
  clear();
  showVerdict(
    "unreadable",
    seen,
    banner("unreadable", `! ${headline}`, detail, next(step, action)),
  );
}

/** Says that what is on the screen may be out of date. With no message, takes that back. */
export function showOutage(message?: string): void {
  const element = byId("outage", HTMLElement);
  // A screen reader would announce the same words again at every try.
  if (element.textContent !== (message ?? "")) {
    fill(element, message !== undefined && el("p", "notice", message));
    restage();
  }
}

/** `force` ends the game on the house's site, where there is one to ask. */
export function show(judgement: Judgement, roundText: string, force?: Force): void {
  const { examination, receipt, alarm, sighting, kept } = judgement;
  const { seen } = sighting;
  const tools = byId("receipt-tools", HTMLElement);
  if (!examination.round) {
    showAlarms(judgement, roundText);
    const { detail, field } = examination.verdict;
    if (examination.sites)
      showTrouble(
        "Which site is this from?",
        "Each site has its own formula, and this names none that is known. Nothing counts as checked until you say.",
        "Choose the site, below.",
      );
    else
      showTrouble("Unreadable: nothing was checked", detail, afterUnreadable(field, alarm), seen);
    tools.hidden = field !== "receipt";
    return;
  }

  const { verdict, trusted, keyId } = examination.verdict;
  const story = storyOf(examination, judgement);
  fill(byId("happened", HTMLElement), story && story.lead.length > 0 && lead(examination, story));
  const conclude = () => {
    const standing = consult(judgement, () => again?.());
    showAlarms(judgement, roundText, standing?.before?.breach);
    const answer = verdictBanner(examination, sighting, standing);
    answer.append(
      next(
        nextStep(examination, judgement, clock, standing),
        forceable(examination, clock) !== undefined && forceButton(examination, force),
        verdict === "failed" &&
          alarm === undefined &&
          judgement.fromHouse &&
          !isSound(examination.verdict.checks) &&
          downloadButton("the evidence", roundText),
      ),
    );
    // The same words again would be announced again, and would take the focus from their button.
    if (again !== conclude || answer.textContent !== byId("verdict", HTMLElement).textContent)
      showVerdict(isUnfinished(examination.verdict) ? "pending" : verdict, seen, answer);
    showStanding(standing, examination.place?.witnesses);
  };
  conclude();
  again = conclude;
  const { signed } = examination.rules;
  showRaffleTools(
    signed &&
      story?.raffle && {
        ...story.raffle,
        statement: signed.statement,
        terms: signed.header.terms,
        verdict,
        link: judgement.fromHouse ? ownLink() : undefined,
        finish:
          force && forceable(examination, clock) !== undefined
            ? () => forceButton(examination, force)
            : undefined,
      },
  );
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
    ...(story?.more ?? []),
    signedGame(examination),
    checkList(examination),
  );
  tools.hidden = keyId === undefined;
  fill(byId("receipt-state", HTMLElement), receiptState(examination, receipt !== undefined, kept));
  fill(
    byId("download", HTMLElement),
    `Download the ${receipt?.read || verdict === "pending" ? "receipt" : "round"}`,
  );
}

function showAlarms(
  { alarm, receipt, restored }: Judgement,
  roundText: string,
  breach?: Breach,
): void {
  showAlarm(
    alarm,
    ...(receipt ? [downloadButton("your receipt", receipt.text)] : []),
    downloadButton("the house's answer", roundText),
    ...(restored ? [downloadButton("the whole game", withFields(roundText, restored))] : []),
  );
  if (breach) byId("alarm", HTMLElement).append(breachBanner(breach));
}

function withFields(round: string, fields: object): string {
  return JSON.stringify({ ...(parsed(round) as object | undefined), ...fields });
}

// What rests on a failed check is only a claim. A differing receipt casts no doubt on the arithmetic.
function storyOf(
  { round, findings, verdict }: Examined,
  { receipt }: Judgement,
): Story | undefined {
  const marks = (receipt?.own === true && matchesReceipt(verdict)) || verdict.verdict === "failed";
  return isSound(verdict.checks)
    ? pictureOf(round).story(findings, verdict, marks ? receipt?.read?.round : undefined)
    : undefined;
}

function lead({ rules, verdict }: Examined, { heading = "The outcome", lead }: Story): HTMLElement {
  const terms = rules.signed?.header.terms;
  return el(
    "section",
    verdict.verdict === "pending" ? "lead" : "lead outcome",
    el("h2", "", heading, !verdict.trusted && rules.keyId !== undefined && " (not verified)"),
    terms ? el("p", "terms clamp", theirs(terms)) : undefined,
    ...lead,
  );
}

function forceButton({ round }: Examined, force?: Force): HTMLElement {
  if (!force) return el("p", "", "Open the game's link to do so.");
  const answer = el("p", "");
  const open = traitsOf(round).anyoneMayEnd?.(clock.now()) !== undefined;
  const action = button(open ? "Finish the draw" : "Force the reveal", () => {
    fill(answer, "Asking the house…");
    void force().then((refusal) => {
      fill(answer, refusal);
    });
  });
  return el("div", "", action, answer);
}
