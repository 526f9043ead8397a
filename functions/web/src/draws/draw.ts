import type { Fields } from "../fields/fields.js";
import { whole } from "../fields/shapes.js";

/** The 32 bytes of block `c`, from 0. Each scheme says what a block is. */
export type Blocks = (c: number) => Uint8Array;

/** A draw within its limits. */
export interface FullDraw {
  type: string;
  /** How many numbers it gives. */
  count: number;
  /** How it enters the statement. */
  text: string;
  results(blocks: Blocks): number[];
  /** In a player's words. */
  description: string;
  /** One result in a player's words, if that is more than its number. */
  label?(result: number): string;
  /** A wheel's segments. */
  segments?: number;
  /** How many values its first result can have. Absent for a casino draw, which always has several. */
  choices?: number;
  weights?: number[];
  raffle?: Raffle;
}

export interface Raffle {
  names: string[];
  tickets: string[];
  /** How many of its results are winners. The rest are spares. */
  winners: number;
  /** What its winners get, in order; empty if it names none. */
  prizes: Prize[];
}

export interface Prize {
  name: string;
  count: number;
}

/** One type of draw. */
export interface Kind {
  /** Its fields besides `type` and `count`. */
  parameters: string[];
  read(fields: Fields): FullDraw;
}

export const MOST_RESULTS = 100_000;

export function readCount(fields: Fields, most: number): number {
  return fields.optional("count", whole(1, most)) ?? 1;
}

/** With commas between thousands. Intl's first use takes a phone longer than a whole verdict. */
export function grouped(count: number | bigint | string): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number | bigint | string, noun: string): string {
  return `${grouped(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** Gives each next unsigned big-endian 32-bit word. */
export function words(blocks: Blocks): () => number {
  let block: Uint8Array = new Uint8Array();
  let read = 0;
  return () => {
    if (read % 32 === 0) block = blocks(read / 32);
    let word = 0;
    for (const end = read + 4; read < end; read++) word = 256 * word + (block[read % 32] ?? 0);
    return word;
  };
}

/** Gives numbers from 0 to `n - 1`, each exactly as likely. `n` is at most 2^53. */
export function belowFrom(blocks: Blocks): (n: number) => number {
  const next = words(blocks);
  return (n) => {
    const size = BigInt(n);
    for (;;) {
      const word = (BigInt(next()) << 32n) | BigInt(next());
      if (word < 2n ** 64n - (2n ** 64n % size)) return Number(word % size);
    }
  };
}

/** Whether its weights or tickets give some results a better chance than others. */
export function isUneven({ weights, raffle }: FullDraw): boolean {
  const shares: (string | number)[] = weights ?? raffle?.tickets ?? [];
  return shares.some((share) => share !== shares[0]);
}
