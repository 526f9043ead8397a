// The verifier's page: wires its controls.
import { Refusal } from "../../fields/refusal.js";
import { piecesOf, textOf } from "../../files/contents.js";
import { toCarry, type Case } from "../../judging/case.js";
import { TRY_AGAIN } from "../../judging/words/next.js";
import { byId, download, el, fill } from "../../ui/dom.js";
import { linkedGameId } from "./address.js";
import { watchForm } from "./form.js";
import { askAgain, follow, stopFollowing } from "./linked.js";
import { closeList, showList } from "./list.js";
import { watchStage } from "./raffle/stage.js";
import { downloadWinners, isNamesFile, loadNames } from "./raffle/tools.js";
import sample from "./sample.json";
import { check, current, forget, redraw } from "./shown.js";
import { showTrouble } from "./view.js";
import { keys } from "./visitor.js";

// Taken before anything is drawn, so that a saved copy checks its round afresh.
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

const { saved } = document.documentElement.dataset;
const savedCase = saved === undefined ? undefined : (JSON.parse(saved) as Case);
const answer = byId("answer", HTMLElement);
const pasted = byId("round", HTMLTextAreaElement);

/** The answer goes at the top, or under the form while somebody is typing in that. */
function answerIn(slot: "top" | "bet-answer", { isSample = false } = {}): void {
  stopFollowing();
  if (answer.parentElement?.id !== slot) byId(slot, HTMLElement).append(answer);
  byId("intro", HTMLElement).hidden ||= slot === "top";
  byId("sample-note", HTMLElement).hidden = !isSample;
}

function checkOwn(round: string, options?: { isSample: boolean }): void {
  answerIn("top", options);
  void check({ round, carried: savedCase?.carried }).then(() => {
    window.scrollTo(0, 0);
  });
  answer.focus();
}

/** Shows the one round in a paste or a file, or lists its many. */
function checkAll(source: File | string | undefined): Promise<void> {
  if (source === undefined) return Promise.resolve();
  closeList();
  answerIn("top");
  forget();
  return withText(source, (text) => {
    const pieces = piecesOf(text);
    const [only = text] = pieces;
    if (pieces.length > 1) void showList(pieces, checkOwn);
    else if (only instanceof Refusal) throw only;
    else checkOwn(only);
  });
}

function trySample(round: object): void {
  closeList();
  pasted.value = JSON.stringify(round, null, 1);
  checkOwn(pasted.value, { isSample: true });
}

async function withText(
  source: File | string | undefined,
  use: (text: string) => void,
): Promise<void> {
  if (source === undefined) return;
  try {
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

function onFile(id: string, use: (file: File | undefined) => Promise<void>): void {
  const input = byId(id, HTMLInputElement);
  input.addEventListener("change", () => {
    void use(input.files?.[0]).then(() => (input.value = ""));
  });
}

function compareWith(loaded: string): void {
  const shown = current();
  if (shown)
    void check({ ...shown.asked, loaded, loadedLater: true }, shown.force).then(() => {
      window.scrollTo(0, 0);
      askAgain();
    });
  answer.focus();
}

function onClick(id: string, action: () => void): void {
  byId(id, HTMLElement).addEventListener("click", action);
}

function savePage(): void {
  const copy = pristine.cloneNode(true) as HTMLElement;
  const shown = current();
  if (shown)
    copy.dataset.saved = JSON.stringify(toCarry(shown.asked, shown.alone, shown.judgement));
  download("fairdraw-verifier.html", "text/html", `<!doctype html>${copy.outerHTML}`);
}

function downloadReceipt(): void {
  const shown = current();
  if (!shown) return;
  const { examination, receipt } = shown.judgement;
  const name = `receipt-${(examination.round && examination.verdict.gameId) ?? "round"}.json`;
  download(name, "application/json", receipt?.read ? receipt.text : shown.asked.round);
}

fill(
  byId("key-list", HTMLElement),
  ...keys.map(({ keyId, status }) => el("li", "", el("code", "", keyId), ` (${status})`)),
);
onClick("check", () => {
  void checkAll(pasted.value);
});
onClick("sample", () => {
  trySample(sample);
});
onClick("tamper", () => {
  trySample({ ...sample, results: [[48, 49, 50, 51, 44]] });
});
onClick("save", savePage);
onClick("download", downloadReceipt);
onClick("winners", downloadWinners);
onFile("names-file", (file) => loadNames(file, redraw));
watchStage();
onFile("round-file", checkAll);
onFile("receipt-file", (file) => withText(file, compareWith));
watchForm((round) => {
  closeList();
  answerIn("bet-answer");
  if (round === undefined) forget();
  else void check({ round });
});
document.addEventListener("dragover", (event) => {
  event.preventDefault();
});
document.addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  void isNamesFile(file).then((isNames) => (isNames ? loadNames(file, redraw) : checkAll(file)));
});

const linkedId = linkedGameId();
byId("intro", HTMLElement).hidden = saved !== undefined || linkedId !== undefined;
byId("other-site", HTMLElement).hidden = linkedId !== undefined;
if (savedCase) void check(savedCase);
else if (linkedId !== undefined) follow(linkedId);
