// The box for server seeds that a site revealed after its archive was saved.
import { counted } from "../../draws/draw.js";
import { LINE_BREAK, trim } from "../../fields/text.js";
import { byId, fill, theirs } from "../../ui/dom.js";

const MOST_NAMED = 3;

export function typedSeeds(): string[] {
  const lines = byId("seeds", HTMLTextAreaElement).value.split(LINE_BREAK).map(trim);
  return [...new Set(lines)].filter((line) => line !== "");
}

/** `hasPending` opens the box, since a bet then waits for its seed. */
export function showSeeds(unmatched: string[], hasPending = false): void {
  const shortened = unmatched
    .slice(0, MOST_NAMED)
    .map((seed) => (seed.length > 16 ? `${seed.slice(0, 12)}…` : seed));
  const state = byId("seeds-state", HTMLElement);
  state.hidden = unmatched.length === 0;
  fill(
    state,
    `${counted(unmatched.length, "revealed server seed")} matched no bet's hash: `,
    theirs(shortened.join(", ")),
    unmatched.length > MOST_NAMED && ", and more",
  );
  byId("seeds-box", HTMLDetailsElement).open ||= hasPending || unmatched.length > 0;
}
