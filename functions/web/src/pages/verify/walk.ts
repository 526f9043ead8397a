// Follows the chains of the input on the screen. The page's policy admits no worker, so it takes
// the one thread in slices.
import { follow, type Progress } from "../../chains/follow.js";
import { grouped } from "../../draws/draw.js";
import { STOPPED, UNDER_WAY } from "../../judging/words/sites.js";
import type { Link, Walk } from "../../protocol/sites/chain.js";
import { byId, fill } from "../../ui/dom.js";

const SLICE_MILLIS = 25;
const MOST_REMEMBERED = 50_000;

interface Job {
  open: Set<string>;
  steps: Generator<Progress, void>;
}

const panel = byId("walk", HTMLElement);
const toggle = byId("walk-toggle", HTMLButtonElement);
const keyOf = ({ hash, steps, end, isRaw }: Link) => `${hash} ${steps} ${end} ${isRaw}`;

const found = new Map<string, boolean | string>();
/** What this input has asked about, and is not yet decided. */
const asked = new Map<string, Link>();
const listeners: (() => void)[] = [];
let job: Job | undefined;
let progress: Progress = { done: 0, total: 1 };
let isStopped = false;
let turns = 0;

export const isDecided = (link: Link) => found.has(keyOf(link));

/** Answers at once. What it does not know yet, `proceed` finds out. */
export const walk: Walk = (link) => {
  const known = found.get(keyOf(link));
  if (known === undefined) asked.set(keyOf(link), link);
  return known ?? (isStopped ? STOPPED : UNDER_WAY);
};

/** `listener` is called whenever `walk` would give other answers than before. */
export function onWalked(listener: () => void): void {
  listeners.push(listener);
}

/** For a new input. If that asks just the same, as when a form's other field changes, no step is lost. */
export function cancelWalk(): void {
  turns++;
  asked.clear();
  isStopped = false;
  panel.hidden = true;
  // Running out of steps was a fact about the last input.
  for (const [key, answer] of found)
    if (typeof answer === "string" || found.size > MOST_REMEMBERED) found.delete(key);
}

export async function proceed(): Promise<void> {
  if (asked.size === 0 || isStopped) return;
  const turn = ++turns;
  const { steps } = (job = isSame(job) ? job : start());
  // A short chain is done before anything is painted.
  await Promise.resolve();
  while (turn === turns) {
    for (const until = performance.now() + SLICE_MILLIS; performance.now() < until;) {
      const { value } = steps.next();
      if (!value) {
        panel.hidden = true;
        job = undefined;
        tell();
        return;
      }
      progress = value;
    }
    draw();
    await breathe();
  }
}

function isSame(last: Job | undefined): last is Job {
  return last?.open.size === asked.size && [...asked.keys()].every((key) => last.open.has(key));
}

function start(): Job {
  const open = new Set(asked.keys());
  const steps = follow([...asked.values()], (link, answer) => {
    const key = keyOf(link);
    found.set(key, answer);
    open.delete(key);
    asked.delete(key);
  });
  return { open, steps };
}

// A timer would wait 4 ms each time, and a whole second in a hidden tab.
function breathe(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resume) => (port1.onmessage = resume)).finally(() => {
    port1.close();
  });
}

function tell(): void {
  for (const listener of listeners) listener();
}

function draw(): void {
  const { done, total } = progress;
  fill(
    byId("walk-state", HTMLElement),
    `${isStopped ? "Stopped" : "Following the chain"}: ${grouped(done)} of ${grouped(total)} steps`,
  );
  byId("walk-bar", HTMLProgressElement).value = done / total;
  // New text under a finger could lose its tap.
  const label = isStopped ? "Resume" : "Stop";
  if (toggle.textContent !== label) fill(toggle, label);
  panel.hidden = false;
}

toggle.addEventListener("click", () => {
  turns++;
  isStopped = !isStopped;
  draw();
  tell();
  void proceed();
});
