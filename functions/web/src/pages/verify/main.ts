// The verifier's page: wires its controls.
import { toCarry, type Case } from "../../judging/case.js";
import { byId, download } from "../../ui/dom.js";
import { linkedGameId } from "./address.js";
import { watchBetForm } from "./bet-form.js";
import { watchCrashForm } from "./crash-form.js";
import { checkAgain, checkAll, checkSample, checkSaved, checkTyped, withText } from "./input.js";
import { confirmKeys, trustServedKeys } from "./keys.js";
import { askAgain, follow } from "./linked.js";
import { watchStage } from "./raffle/stage.js";
import { downloadWinners, isNamesFile, loadNames } from "./raffle/tools.js";
import sample from "./sample.json";
import { check, current, redraw } from "./shown.js";
import { served } from "./visitor.js";

// Taken before anything is drawn, so that a saved copy checks its round afresh.
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

const { saved } = document.documentElement.dataset;
const savedCase = saved === undefined ? undefined : (JSON.parse(saved) as Case);
const answer = byId("answer", HTMLElement);
const pasted = byId("round", HTMLTextAreaElement);

function trySample(round: object): void {
  pasted.value = JSON.stringify(round, null, 1);
  checkSample(pasted.value);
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

async function savePage(): Promise<void> {
  await confirmKeys();
  const copy = pristine.cloneNode(true) as HTMLElement;
  copy.querySelector("#keys")?.replaceChildren(JSON.stringify(served).replaceAll("<", "\\u003c"));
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

trustServedKeys();
onClick("check", () => {
  void checkAll(pasted.value);
});
onClick("sample", () => {
  trySample(sample);
});
onClick("tamper", () => {
  trySample({ ...sample, results: [[48, 49, 50, 51, 44]] });
});
onClick("save", () => void savePage());
onClick("download", downloadReceipt);
onClick("winners", downloadWinners);
onFile("names-file", (file) => loadNames(file, redraw));
watchStage();
onFile("round-file", checkAll);
onFile("receipt-file", (file) => withText(file, compareWith));
onClick("use-seeds", checkAgain);
watchBetForm((round) => {
  checkTyped("bet-answer", round);
});
watchCrashForm((round) => {
  checkTyped("crash-answer", round);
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
if (savedCase) checkSaved(savedCase);
else if (linkedId !== undefined) follow(linkedId);
