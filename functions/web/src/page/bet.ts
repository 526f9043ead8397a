import type { BareBet } from "../protocol/bet.js";
import { drawn } from "./drawn.js";
import type { Picture } from "./picture.js";

/** Nothing signs a bet, so it is never verified and earns nothing. */
export function betPicture({
  serverSeed,
  serverSeedHash,
  clientSeed,
  nonce,
  draw,
}: BareBet): Picture {
  return {
    signed: () => ({}),
    outcome: ({ results }) => results && drawn(draw, results[0] ?? []),
    values: () => ({ house: { serverSeed, serverSeedHash }, outcome: { clientSeed, nonce } }),
    needed: "",
  };
}
