import type { BareRound, ClassicRound } from "../../protocol/classic.js";
import type { Traits } from "./traits.js";

const NOT_RANDOM = "does not prove it was random: the house could create games until it liked one.";

export function classicTraits(round: ClassicRound | BareRound): Traits {
  return {
    inputs: { salt: round.salt, seedHash: round.seedHash },
    next:
      round.kind === "bare"
        ? {
            consistent:
              "Anyone can make a round like this one. Ask the site for a signed receipt before your next game.",
            pending: "Keep this, and ask the site for the rest when the game ends.",
          }
        : undefined,
    earned: {
      level: "unchanged",
      headline: "Verified: unchanged, but the house could have chosen it",
      detail: `This is the outcome on the receipt that this browser saw before the end. That ${NOT_RANDOM}`,
    },
    needed: `To know that the outcome is unchanged, you needed the receipt before the game was played. Even that ${NOT_RANDOM}`,
  };
}
