// Games that give no end can still be held to each other: a later one's hash leads to an earlier one's.
import type { Link } from "../protocol/sites/chain.js";

// Games that lie further apart may well be on two chains.
const FURTHEST = 100_000;

export interface Loose {
  /** Its site, game and salt. */
  series: string;
  number: number;
  hash: string;
}

export interface Pair {
  earlier: Loose;
  later: Loose;
  link: Link;
}

/** Each game with the nearest one before it in its series. A game that is given twice counts once. */
export function neighbours(games: Loose[]): Pair[] {
  const last = new Map<string, Loose>();
  return [...games]
    .sort((a, b) => a.number - b.number)
    .flatMap((later) => {
      const earlier = last.get(later.series);
      last.set(later.series, later);
      if (!earlier) return [];
      const steps = later.number - earlier.number;
      if (steps > FURTHEST || (steps === 0 && later.hash === earlier.hash)) return [];
      return { earlier, later, link: { hash: later.hash, steps, end: earlier.hash, isRaw: false } };
    });
}
