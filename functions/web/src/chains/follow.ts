// Decides the links of a whole input, a little at a time, and walks each chain as seldom as it can.
import type { Link } from "../protocol/sites/chain.js";
import { repeat } from "./stepper.js";

const MOST_STEPS_IN_ALL = 100_000_000;
const INPUT_TOO_LONG =
  "This input's chains have over 100,000,000 steps in all, so this one was not followed. Check the game alone.";
// A few milliseconds on a phone.
const STRIDE = 2000;

/** In steps. `total` grows when a walk misses, and its chain must be walked again. */
export interface Progress {
  done: number;
  total: number;
}

export type Decide = (link: Link, found: boolean | string) => void;

/** Calls `decide` once for each link. Its caller may pause at any yield, for as long as it likes. */
export function* follow(
  links: Link[],
  decide: Decide,
  most = MOST_STEPS_IN_ALL,
): Generator<Progress, void> {
  const chains = new Map<string, Link[]>();
  for (const link of [...links].sort((a, b) => a.steps - b.steps)) {
    const name = `${link.end} ${link.isRaw}`;
    if (!chains.get(name)?.push(link)) chains.set(name, [link]);
  }
  const length = (chain: Link[]) => chain.at(-1)?.steps ?? 0;
  let later = [...chains.values()].reduce((sum, chain) => sum + length(chain), 0);
  let done = 0;
  for (let open of chains.values()) {
    later -= length(open);
    // The furthest point that is known to be on the chain.
    let floor = { steps: 0, hash: open[0]?.end };
    // From either end in turn, so that a run of false games at one end costs one walk at most.
    for (let isLowest = true, link; (link = open.at(isLowest ? 0 : -1)); isLowest = !isLowest) {
      const { steps, isRaw } = link;
      if (done + steps - floor.steps > most) {
        decide(link, INPUT_TOO_LONG);
        open = isLowest ? open.slice(1) : open.slice(0, -1);
        continue;
      }
      const total = Math.min(most, done + length(open) - floor.steps + later);
      const below = open.filter((each) => each.steps <= steps);
      const trail = new Map<number, string>();
      let { hash, steps: at } = link;
      for (const stop of [floor, ...below].reverse()) {
        while (at > stop.steps) {
          const stride = Math.min(STRIDE, at - stop.steps);
          hash = repeat(hash, stride, isRaw);
          at -= stride;
          yield { done: (done += stride), total };
        }
        trail.set(at, hash);
      }
      const reached = hash === floor.hash;
      if (reached) floor = link;
      // A true trail decides every game beside it, and a false one only those that are on it.
      open = open.filter((each) => {
        const isOnTrail = trail.get(each.steps) === each.hash;
        if (each.steps > steps || !(reached || isOnTrail)) return true;
        decide(each, reached && isOnTrail);
        return false;
      });
    }
  }
}
