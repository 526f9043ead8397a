import type { Round } from "../../protocol/schemes.js";
import type { Check } from "../../types.js";
import { betTraits } from "./bet.js";
import { classicTraits } from "./classic.js";
import { crashTraits } from "./crash.js";
import { jointTraits } from "./joint.js";
import { seriesTraits } from "./series.js";
import type { Traits } from "./traits.js";

/** `checks` are its verdict's, for the words that depend on them. */
export function traitsOf(round: Round, checks: Check[] = []): Traits {
  switch (round.kind) {
    case "classic":
    case "bare":
      return classicTraits(round);
    case "joint":
      return jointTraits(round);
    case "series":
      return seriesTraits(round);
    case "bet":
      return betTraits(round);
    case "crash":
      return crashTraits(round, checks);
  }
}
