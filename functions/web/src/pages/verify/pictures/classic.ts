import { classicAlpha, type BareRound, type ClassicRound } from "../../../protocol/classic.js";
import { odds } from "../../../ui/chances.js";
import { cylinder } from "../../../ui/cylinder.js";
import type { Picture } from "./picture.js";

export function classicPicture(round: ClassicRound | BareRound): Picture {
  const { chambers, seed, salt, seedHash, bulletIndexHash } = round;
  const alpha =
    round.kind === "bare" ? { alphaHex: round.alphaHex } : { alpha: classicAlpha(round.header) };
  return {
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
  };
}
