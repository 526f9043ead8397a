// The bets of each site but Stake, whose formulas are the protocol's own casino draws.
import { hexToBytes } from "@noble/hashes/utils.js";
import { firstUnder, fraction, groups, h512, lucky, m256, m512, word } from "./digest.js";

/** From the server seed, client seed and nonce. It gives nothing if its digest has no usable number. */
type Formula = (s: string, c: string, n: number) => number[];

/** A game with two rows passes under either, and `how` tells them apart. */
type Row = [site: string, game: string, places: number, formula: Formula, how?: string];

export const MOST_PLINKO_ROWS = 16;

/** Undefined unless it is hex. */
export function raw(seed: string): Uint8Array | undefined {
  const hex = /^(?:0x)?((?:[0-9a-f]{2})+)$/i.exec(seed)?.[1];
  return hex === undefined ? undefined : hexToBytes(hex);
}

const bitslerLimbo: Formula = (s, c, n) => [
  Math.min(Math.max(100, Math.floor(98 / (1 - fraction(m512(s, `${c},${n}`))))), 1e8),
];

const freebitcoinDice: Formula = (s, c, n) => [
  Math.round((10_000 * word(m512(`${n}:${c}:${n}`, `${n}:${s}:${n}`))) / (2 ** 32 - 1)),
];

const bcgameDice =
  (choices: bigint): Formula =>
  (s, c, n) => {
    const digest = m256(s, `${c}:${n}`);
    const at = (place: number, digits: number) =>
      BigInt(`0x${digest.slice(place, place + digits)}`);
    return [Number(((at(Number(at(0, 15) % 47n), 14) >> 3n) * choices) >> 53n)];
  };

const bcgamePlinko: Formula = (s, c, n) =>
  groups(m512(s, `${c}:${n}`), 8).map((group) => Number(group > 2 ** 31));

// The reader refuses a seed that is not hex.
const duel = (s: string, c: string, n: number) => m256(raw(s) ?? s, `${c}:${n}`);

export const BET_FORMULAS: Row[] = [
  ["primedice", "dice", 2, (s, c, n) => lucky(m512(s, `${c}-${n}`))],
  ["justdice", "dice", 4, (s, c, n) => lucky(m512(s, `${c}:${n}`), 1e6)],
  ["bitsler", "dice", 2, (s, c, n) => lucky(m512(s, `${c},${n}`))],
  ["bitsler", "limbo", 2, bitslerLimbo],
  ["wolfbet", "dice", 2, (s, c, n) => lucky(m256(`${c}_${n}`, s))],
  ["duckdice", "dice", 2, (s, c, n) => lucky(h512(`${s}${c}${n}`))],
  ["freebitcoin", "dice", 0, freebitcoinDice],
  ["bcgame", "dice", 2, bcgameDice(10_001n), " with 10001"],
  ["bcgame", "dice", 2, bcgameDice(10_000n), " with 10000"],
  ["bcgame", "plinko", 0, bcgamePlinko],
  ["duel", "dice", 2, (s, c, n) => firstUnder(duel(s, c, n), 8, 4_294_959_453, 10_001)],
  ["duel", "limbo", 2, (s, c, n) => [Math.floor((100 * 2 ** 32) / (word(duel(s, c, n)) + 1))]],
];

export const formulasOf = (site: string, game: string) =>
  BET_FORMULAS.filter((row) => row[0] === site && row[1] === game);
