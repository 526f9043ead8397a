// Says what the page is busy with, while that takes long enough to notice.
import { readInput, type Examination } from "../../examine.js";
import { examine } from "../../protocol/verifier.js";
import { hintsOf, type Given } from "../../reading/hints.js";
import { byId, el, fill, set } from "../../ui/dom.js";
import { witnesses } from "./visitor.js";
import { walk } from "./walk.js";

const LARGE = 100_000;

/** With no `what`, clears it. `done` is from 0 to 1. */
export function showProgress(what?: string, done?: number): void {
  const bar = set(el("progress", ""), done === undefined ? {} : { value: done });
  fill(byId("progress", HTMLElement), what !== undefined && el("label", "field", what, bar));
}

/** Each step holds the browser's one thread, so it is given a moment to paint between them. */
export async function examineInSteps(
  text: string,
  trustedKeyIds: string[],
  given?: Given,
): Promise<Examination> {
  const step = async (what: string, done: number) => {
    if (text.length < LARGE) return;
    showProgress(what, done);
    await new Promise((resume) => setTimeout(resume, 20));
  };
  await step("Reading the game…", 0.3);
  const read = readInput(text, { hints: hintsOf(given) });
  if (!read.round) return read;
  await step("Working out every result…", 0.6);
  const examined = { ...read, ...examine(read.round, new Set(trustedKeyIds), witnesses, walk) };
  await step("Comparing with your receipt…", 0.9);
  return examined;
}
