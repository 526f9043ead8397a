import { classicAlpha, type BareRound, type ClassicRound } from "../../../protocol/classic.js";
import { odds } from "../../../ui/chances.js";
import { cylinder } from "../../../ui/cylinder.js";
import type { Picture } from "./picture.js";

const NOT_RANDOM = "does not prove it was random: the house could create games until it liked one.";

export function classicPicture(round: ClassicRound | BareRound): Picture {
  const { chambers, seed, salt, seedHash, bulletIndexHash } = round;
  const alpha =
    round.kind === "bare" ? { alphaHex: round.alphaHex } : { alpha: classicAlpha(round.header) };
  return {
    inputs: { salt, seedHash },
    signed: () => ({
      Chambers: `${chambers}, so a fair spin loads each with a chance of ${odds(1, chambers)}`,
    }),
    story: (_, { bulletIndex }) =>
      bulletIndex === undefined ? undefined : { lead: [cylinder(chambers, bulletIndex)] },
    values: ({ beta, bulletIndex }) => ({
      alpha,
      proof: { ...alpha, keyId: round.key.id, proof: round.proof },
      seed: { seed, seedHash },
      beta: { beta },
      commitment: { salt, seedHash, bulletIndex, bulletIndexHash },
      outcome: { bulletIndex },
    }),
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
