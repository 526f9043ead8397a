// What a player knows of their bets, and the bets themselves do not say.
import { hashOf } from "../protocol/sites/site.js";

export interface Hints {
  /** The site of each bet that names no listed one. */
  site?: string;
  /** The revealed server seed that has this hash. */
  seedOf?(hash: string): string | undefined;
}

/** The same, as the player gave it and as a saved page keeps it. */
export interface Given {
  site?: string;
  serverSeeds?: string[];
}

/** `unmatched` gives the seeds whose hash nobody has asked about so far. */
export function hintsOf({ site, serverSeeds = [] }: Given = {}): Hints & { unmatched(): string[] } {
  const byHash = new Map(
    serverSeeds.flatMap((seed) => ["stake", "duel"].map((by) => [hashOf(by, seed), seed] as const)),
  );
  const unmatched = new Set(serverSeeds);
  return {
    site,
    seedOf(hash) {
      const seed = byHash.get(hash);
      if (seed !== undefined) unmatched.delete(seed);
      return seed;
    },
    unmatched: () => [...unmatched],
  };
}
