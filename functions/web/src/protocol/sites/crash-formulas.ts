// Each site's multiplier, from a game's hash and its salt. In doubles, and in this order.
import { hexToBytes } from "@noble/hashes/utils.js";
import { fraction, m256, word } from "./digest.js";

/** In hundredths, before rounding. Infinite if it gives no result. */
type Formula = (hash: string, salt: string) => number;

const stake =
  (edge: number): Formula =>
  (hash, salt) =>
    (2 ** 32 / (word(m256(hash, salt)) + 1)) * (1 - edge) * 100;

const bustabit: Formula = (hash, salt) => fraction(m256(salt, hexToBytes(hash)));

const gamdom: Formula = (hash, salt) => {
  const digest = m256(hash, salt);
  const h = fraction(digest) * 2 ** 52;
  return BigInt(`0x${digest}`) % 100n === 0n ? 100 : ((2 ** 52 - h / 50) / (2 ** 52 - h)) * 100;
};

export const CRASH_FORMULAS: [site: string, game: string, formula: Formula][] = [
  ["stake", "crash", stake(0.01)],
  ["stake", "slide", stake(0.02)],
  ["bustabit", "crash", (hash, salt) => 99 / (1 - bustabit(hash, salt))],
  ["bcgame", "crash", (hash, salt) => 99 / (1 - Number(bustabit(hash, salt).toPrecision(9)))],
  ["gamdom", "crash", gamdom],
];

export function crashPoint(
  site: string,
  game: string,
  hash: string,
  salt: string,
): number | undefined {
  const row = CRASH_FORMULAS.find((each) => each[0] === site && each[1] === game);
  const hundredths = row?.[2](hash, salt) ?? Infinity;
  return hundredths === Infinity ? undefined : Math.max(100, Math.floor(hundredths));
}
