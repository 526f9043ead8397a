// What the visitor gave to be checked: a paste, a file or a form, with any site and seeds that they added.
import { readInput } from "../../examine.js";
import { Refusal } from "../../fields/refusal.js";
import { piecesOf, textOf } from "../../files/contents.js";
import type { Case } from "../../judging/case.js";
import { TRY_AGAIN } from "../../judging/words/next.js";
import { hintsOf, type Given } from "../../reading/hints.js";
import { byId, fill } from "../../ui/dom.js";
import { confirmKeys } from "./keys.js";
import { stopFollowing } from "./linked.js";
import { closeList, showList } from "./list.js";
import { showSeeds, typedSeeds } from "./seeds.js";
import { check, current, forget } from "./shown.js";
import { siteChoice, siteChosen } from "./site-choice.js";
import { showTrouble } from "./view.js";
import { cancelWalk } from "./walk.js";

type Slot = "top" | "bet-answer" | "crash-answer";

const answer = byId("answer", HTMLElement);
const pasted = byId("round", HTMLTextAreaElement);
const choice = byId("site-choice", HTMLElement);

let carried: Case["carried"];
/** The last paste or file, so that a site or a seed can be added to it. */
let last: { text: string; site?: string; pasted?: string } | undefined;
let turns = 0;

/** The answer goes at the top, or under a form while somebody is typing in that. */
function begin(slot: Slot): number {
  stopFollowing();
  cancelWalk();
  closeList();
  fill(choice);
  showSeeds([]);
  if (answer.parentElement?.id !== slot) byId(slot, HTMLElement).append(answer);
  byId("intro", HTMLElement).hidden ||= slot === "top";
  byId("sample-note", HTMLElement).hidden = true;
  return ++turns;
}

async function checkOwn(round: string, given?: Given): Promise<void> {
  answer.focus();
  await check({ round, carried, given });
  window.scrollTo(0, 0);
}

export function checkSample(round: string): void {
  begin("top");
  byId("sample-note", HTMLElement).hidden = false;
  void checkOwn(round);
}

export function checkTyped(slot: Slot, round: string | undefined): void {
  begin(slot);
  if (round === undefined) forget();
  else void check({ round });
}

export function checkSaved(saved: Case): void {
  carried = saved.carried;
  last = { text: saved.round, site: saved.given?.site };
  byId("seeds", HTMLTextAreaElement).value = saved.given?.serverSeeds?.join("\n") ?? "";
  void check(saved).then(() => {
    askForSite(sitesOnOffer());
  });
}

/** Shows the one round in a paste or a file, or lists its many. */
export function checkAll(source: File | string | undefined, site?: string): Promise<void> {
  if (source === undefined) return Promise.resolve();
  const turn = begin("top");
  forget();
  last = undefined;
  return withText(source, (text) => {
    if (turn !== turns) return;
    last = { text, site, pasted: pasted.value };
    const pieces = piecesOf(text);
    const [only = text] = pieces;
    const given = { site, serverSeeds: typedSeeds() };
    const hints = hintsOf(given);
    if (pieces.length > 1) {
      void showList(pieces, hints, (round) => void checkOwn(round, given)).then((rows) => {
        if (!rows) return;
        askForSite(
          rows.flatMap(({ sites = [] }) => sites),
          "Where did you play these? Your answer goes for each that names no site.",
        );
        showSeeds(
          hints.unmatched(),
          rows.some((row) => row.isOthers && row.verdict === "pending"),
        );
      });
    } else if (only instanceof Refusal) throw only;
    else
      void checkOwn(only, given).then(() => {
        const alone = current()?.alone;
        if (turn !== turns || !alone) return;
        askForSite(sitesOnOffer());
        if (!alone.round || alone.rules.keyId !== undefined) return;
        // Only a reading tells which seeds it took.
        readInput(only, { hints });
        showSeeds(hints.unmatched(), alone.verdict.verdict === "pending");
      });
  });
}

/** The last paste or file with the seeds that are now in their box, unless there is a newer paste. */
export function checkAgain(): void {
  if (last && (pasted.value === "" || pasted.value === last.pasted))
    void checkAll(last.text, last.site);
  else void checkAll(pasted.value);
}

function sitesOnOffer(): string[] {
  const examination = current()?.judgement.examination;
  return examination?.round ? [] : (examination?.sites ?? []);
}

function askForSite(sites: string[], question = "Where did you play this?"): void {
  const choose = (site: string | undefined) => void checkAll(last?.text, site);
  fill(
    choice,
    last?.site !== undefined && siteChosen(last.site, choose),
    sites.length > 0 && siteChoice(question, [...new Set(sites)], choose),
  );
}

export async function withText(
  source: File | string | undefined,
  use: (text: string) => void,
): Promise<void> {
  if (source === undefined) return;
  try {
    await confirmKeys();
    use(typeof source === "string" ? source : await textOf(source));
  } catch (error) {
    showTrouble(
      "Unreadable: nothing was checked",
      error instanceof Refusal ? error.message : "The browser could not open the file.",
      TRY_AGAIN,
    );
    answer.focus();
  }
}
