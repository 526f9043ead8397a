import type { BareBet } from "../../../protocol/bet.js";
import { drawn } from "../../../ui/drawn.js";
import type { Picture } from "./picture.js";

export function betPicture(bet: BareBet): Picture {
  const { serverSeed, serverSeedHash, clientSeed, nonce, draw } = bet;
  return {
    signed: () => ({}),
    story: (_, { results }) =>
      results && { heading: "What these seeds give", lead: [drawn(draw, results[0] ?? [])] },
    values: () => ({ house: { serverSeed, serverSeedHash }, outcome: { clientSeed, nonce } }),
  };
}
