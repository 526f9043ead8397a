// Other sites' bets and crash games, made up with Node's own hashes.
import { createHash } from "node:crypto";

export const sha256 = (data) => createHash("sha256").update(data).digest("hex");

/** The hashes of games 0, which is the end, to `length`. */
export function chainOf(length, { isRaw = false, seed = "seed" } = {}) {
  const hashes = [sha256(seed)];
  while (hashes.length <= length)
    hashes.push(sha256(isRaw ? Buffer.from(hashes.at(-1), "hex") : hashes.at(-1)));
  return hashes.reverse();
}

export const crashGame = (hashes, gameNumber, more) => ({
  site: "gamdom",
  salt: "pepper",
  gameHash: hashes[gameNumber],
  gameNumber,
  chainEnd: hashes[0],
  ...more,
});
