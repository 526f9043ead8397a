// The verifier's page: wires the controls to judging and showing a round.
import { Refusal } from "../fields/refusal.js";
import { decode, MAX_BYTES, requireSmall } from "../fields/text.js";
import { byId, download, el, fill, time } from "./dom.js";
import { fetchRecord, forceReveal, linkedGameId, poll } from "./follow.js";
import { judge, type Case, type Judgement } from "./judge.js";
import { keep, recall } from "./receipts.js";
import { downloadButton, forceable, show, showAlarm, showOutage, showTrouble } from "./view.js";

// Taken before anything is drawn, so that a saved copy checks its round afresh.
const pristine = document.documentElement.cloneNode(true) as HTMLElement;
const { keys } = JSON.parse(byId("keys", HTMLElement).textContent) as {
  keys: { keyId: string; status: string }[];
};
const trustedKeyIds = keys.map(({ keyId }) => keyId);

let current: { asked: Case; judgement: Judgement; forceable: boolean } | undefined;
let following = linkedGameId();
let answeredAt = 0;

function check(asked: Case): void {
  const { linkedId } = asked;
  if (following === undefined) showOutage();
  const judgement = judge(asked, trustedKeyIds);
  current = { asked, judgement, forceable: forceable(judgement.examination) !== undefined };
  show(
    judgement,
    asked.round,
    linkedId === undefined || linkedId !== linkedGameId() ? undefined : () => force(linkedId),
  );
}

function checkOwn(round: string): void {
  following = undefined;
  check({ round });
  byId("verdict", HTMLElement).focus();
}

async function force(gameId: string): Promise<string | undefined> {
  const reply = await forceReveal(gameId);
  if (!("record" in reply)) return reply.detail;
  following = undefined;
  check({ ...current?.asked, round: reply.record, linkedId: gameId });
  byId("verdict", HTMLElement).focus();
  return undefined;
}

/** Returns whether to ask again. */
async function refresh(gameId: string): Promise<boolean> {
  const reply = await fetchRecord(gameId);
  if (following !== gameId) return false;
  if ("record" in reply) {
    answeredAt = Date.now() / 1000;
    showOutage();
    // Redrawing takes the focus and closes the open checks, so it waits for a change.
    const changed =
      !current ||
      current.asked.round !== reply.record ||
      current.judgement.kept !== keep(gameId) ||
      current.forceable !== (forceable(current.judgement.examination) !== undefined);
    if (changed) check({ ...current?.asked, round: reply.record, linkedId: gameId });
    return current?.judgement.pending ?? false;
  }
  const gone = reply.status === 404;
  showOutage(
    gone || !current
      ? undefined
      : `The house is not giving the game. ${reply.detail} Its last answer, shown below, came on ${time(answeredAt)}. This page keeps asking.`,
  );
  if (gone || !current)
    showTrouble(gone ? "! No such game" : "! The house did not give the game", reply.detail);
  const receipt = recall(gameId);
  if ((gone || !current) && receipt !== undefined) {
    showAlarm(
      `You hold a receipt for this game, but the house ${gone ? "now says that there is none" : "is not giving the game"}. Download the receipt and keep it.`,
      downloadButton("your receipt", receipt),
    );
  }
  return !gone;
}

async function withText(file: File | undefined, use: (text: string) => void): Promise<void> {
  if (!file) return;
  try {
    const bytes = new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer());
    requireSmall(bytes);
    use(decode(bytes));
  } catch (error) {
    showTrouble(
      "! That file is unreadable",
      error instanceof Refusal ? error.message : "The browser could not open it.",
    );
  }
}

function onFile(id: string, use: (text: string) => void): void {
  const input = byId(id, HTMLInputElement);
  input.addEventListener("change", () => {
    void withText(input.files?.[0], use).then(() => (input.value = ""));
  });
}

function savePage(): void {
  const copy = pristine.cloneNode(true) as HTMLElement;
  const saved = current && { ...current.asked, loaded: current.judgement.receipt };
  if (saved) copy.dataset.saved = JSON.stringify(saved);
  download("fairdraw-verifier.html", "text/html", `<!doctype html>${copy.outerHTML}`);
}

function downloadReceipt(): void {
  if (!current) return;
  const { examination, receipt } = current.judgement;
  download(
    `receipt-${(examination.round && examination.verdict.gameId) ?? "round"}.json`,
    "application/json",
    receipt ?? current.asked.round,
  );
}

fill(
  byId("key-list", HTMLElement),
  ...keys.map(({ keyId, status }) => el("li", "", el("code", "", keyId), ` (${status})`)),
);
byId("check", HTMLElement).addEventListener("click", () => {
  checkOwn(byId("round", HTMLTextAreaElement).value);
});
byId("save", HTMLElement).addEventListener("click", savePage);
byId("download", HTMLElement).addEventListener("click", downloadReceipt);
onFile("round-file", checkOwn);
onFile("receipt-file", (loaded) => {
  if (current) check({ ...current.asked, loaded });
  byId("verdict", HTMLElement).focus();
});
document.addEventListener("dragover", (event) => {
  event.preventDefault();
});
document.addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (file) event.preventDefault();
  void withText(file, checkOwn);
});

const { saved } = document.documentElement.dataset;
const linkedId = following;
if (saved !== undefined) {
  check(JSON.parse(saved) as Case);
} else if (linkedId !== undefined) {
  fill(byId("verdict", HTMLElement), el("p", "soft", "Fetching the game…"));
  void poll(() => refresh(linkedId));
}
