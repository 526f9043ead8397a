// The raffle on a whole screen, for a room or a stream: opening it, its keys, and what it may show.
import { byId, el, fill, set, theirs } from "../../../ui/dom.js";
import { qrCode } from "../../../ui/qr.js";
import type { OnShow } from "./on-show.js";
import { ready, waiting, winners, withheld } from "./scenes.js";

const part = (name: string) => byId(`stage-${name}`, HTMLElement);
const stage = () => byId("stage", HTMLElement);

let shown: OnShow | undefined;
/** How far the show has got, and in which raffle. */
let progress = { statement: "", revealed: 0 };
let isQueued = false;

export function putOnStage(raffle: OnShow | undefined): void {
  shown = raffle;
  if (raffle && raffle.statement !== progress.statement)
    progress = { statement: raffle.statement, revealed: 0 };
  restage();
}

/** Follows the page, once that has finished changing and before it is painted. */
export function restage(): void {
  if (isQueued) return;
  isQueued = true;
  queueMicrotask(() => {
    isQueued = false;
    if (!stage().hidden) draw();
  });
}

export const isStaged = () => !stage().hidden;

export function watchStage(): void {
  byId("show-stage", HTMLElement).addEventListener("click", open);
  part("close").addEventListener("click", close);
  part("next").addEventListener("click", () => {
    reveal(1);
  });
  part("rest").addEventListener("click", () => {
    reveal(left());
  });
  // In full screen the browser keeps Escape to itself.
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) close();
  });
  document.addEventListener("keydown", (event) => {
    if (stage().hidden) return;
    if (event.key === "Escape") close();
    if (event.key !== " " || event.target instanceof HTMLButtonElement || left() === 0) return;
    event.preventDefault();
    if (!event.repeat) reveal(1);
  });
}

function open(): void {
  // A show that was closed by mistake goes on where it was.
  if (left() === 0) progress.revealed = 0;
  stage().hidden = false;
  draw();
  stage().focus();
  document.body.classList.add("staged");
  void fillScreen();
}

async function fillScreen(): Promise<void> {
  try {
    if (document.fullscreenEnabled) await document.documentElement.requestFullscreen();
  } catch {
    // An iPhone has no full screen, and any browser may refuse it. The stage fills the window anyway.
  }
}

function close(): void {
  if (stage().hidden) return;
  stage().hidden = true;
  document.body.classList.remove("staged");
  for (const name of ["title", "scene", "link", "verdict"]) fill(part(name));
  if (document.fullscreenElement) document.exitFullscreen().catch(String);
  byId(shown ? "show-stage" : "answer", HTMLElement).focus();
}

const hasAlarm = () => byId("alarm", HTMLElement).hasChildNodes();

/** The draw, only if this browser has verified it and has nothing to warn of. */
function revealable(): number[] | undefined {
  return shown?.verdict === "verified" && !hasAlarm() ? shown.drawn : undefined;
}

function left(): number {
  return shown && revealable() ? shown.raffle.winners - progress.revealed : 0;
}

function reveal(count: number): void {
  if (left() === 0) return;
  progress.revealed += count;
  drawScene();
}

function draw(): void {
  const title = shown?.terms.trim().split(/[\r\n]/, 1)[0] ?? "";
  fill(part("title"), title === "" ? "The draw" : theirs(title));
  const link = shown?.link;
  part("link").hidden = link === undefined;
  fill(
    part("link"),
    ...(link === undefined
      ? []
      : [qrCode(link), el("div", "", el("b", "", "Scan to check it yourself"), el("p", "", link))]),
  );
  // Copies of the page's own, so that the stage can never say more than the page does.
  const words = [...document.querySelectorAll("#alarm > *, #outage > *, #verdict > *")].map(
    (each) => each.cloneNode(true) as HTMLElement,
  );
  for (const each of words) {
    // Where little was earned, the next step is part of the warning.
    const warns = ["signed", "one-of-several"].includes(each.dataset.earned ?? "");
    for (const step of each.querySelectorAll(
      `.actions, .tries, ${warns ? ".next button" : ".next"}`,
    ))
      step.remove();
  }
  fill(part("verdict"), ...words);
  drawScene();
}

function drawScene(): void {
  const drawn = revealable();
  const { revealed } = progress;
  const [scene, content] =
    shown?.verdict === "pending" && !hasAlarm()
      ? ["waiting", waiting(shown)]
      : !shown || !drawn
        ? ["withheld", withheld()]
        : revealed === 0
          ? ["ready", ready(shown.raffle)]
          : [left() === 0 ? "done" : "revealing", winners(shown.raffle, drawn, revealed)];
  set(stage(), { "data-scene": scene });
  fill(part("scene"), ...content);
  part("scene").scrollTop = 0;
  part("next").hidden = left() === 0;
  part("rest").hidden = left() < 2;
  // A button that has gone would drop the focus, and one Space too many must not land on Close.
  const focused = document.activeElement;
  if (!stage().contains(focused) || focused?.closest("[hidden]")) stage().focus();
}
