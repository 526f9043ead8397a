import type { Round } from "../../protocol/schemes.js";
import { betTraits } from "./bet.js";
import { classicTraits } from "./classic.js";
import { jointTraits } from "./joint.js";
import { seriesTraits } from "./series.js";
import type { Traits } from "./traits.js";

export function traitsOf(round: Round): Traits {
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
  }
}
