// The formulas that Stake publishes and many sites share. No word is discarded.
import type { Fields } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { whole } from "../fields/shapes.js";
import { counted, words, type Blocks, type FullDraw, type Kind } from "./draw.js";

/** Makes the function that turns each next 32-bit word into a result. */
type Formula = (of: number) => (word: number) => number;

const scale = (word: number, n: number) => Math.floor((word * n) / 2 ** 32);
const pick =
  (n: number): Formula =>
  () =>
  (word) =>
    scale(word, n);
const take =
  (n: number, first = 0): Formula =>
  () => {
    const left = Array.from({ length: n }, (_, i) => first + i);
    return (word) => left.splice(scale(word, left.length), 1)[0] ?? NaN;
  };

// In doubles and in this order, since rounding shows in the last digit.
export const multiplier = (quotient: number) => Math.max(100, Math.floor(quotient * 0.99 * 100));
const hundredths = (result: number) => (result / 100).toFixed(2);

export function eachWord(
  blocks: Blocks,
  count: number,
  result: (word: number) => number,
): number[] {
  const next = words(blocks);
  return Array.from({ length: count }, () => result(next()));
}

export interface CasinoKind extends Kind {
  read(fields: Fields, defaultCount?: number): FullDraw;
}

function kind(
  type: string,
  noun: string,
  formula: Formula,
  {
    usual = 1,
    most = 1000,
    label,
  }: { usual?: number; most?: number; label?: (result: number) => string } = {},
): [string, CasinoKind] {
  const wheel = type === "wheel";
  const read = (fields: Fields, defaultCount = usual): FullDraw => {
    const of = wheel ? fields.required("of", whole(2, 1000)) : 0;
    const count = fields.optional("count", whole(1, most)) ?? defaultCount;
    must(count >= 1 && count <= most, "count", `must be from 1 to ${most}`);
    return {
      type,
      segments: wheel ? of : undefined,
      count,
      text: `${wheel ? `wheel ${of}` : type} ${count}`,
      results: (blocks) => eachWord(blocks, count, formula(of)),
      description:
        counted(count, noun) +
        (wheel ? ` of segments 0 to ${of - 1}` : type === "deck" ? " from one deck" : ""),
      label,
    };
  };
  return [type, { parameters: wheel ? ["of"] : [], read }];
}

export const CASINO = new Map([
  kind("dice", "dice roll", pick(10_001), { label: hundredths }),
  kind("limbo", "multiplier", () => (word) => multiplier(2 ** 24 / ((word >>> 8) + 1)), {
    label: (result) => `${hundredths(result)}×`,
  }),
  kind("roulette", "roulette spin", pick(37)),
  kind("wheel", "wheel spin", (of) => (word) => scale(word, of)),
  kind("plinko", "plinko row", pick(2), { usual: 16, most: 32 }),
  kind("mines", "mine", take(25), { most: 24 }),
  kind("keno", "keno number", take(40, 1), { usual: 10, most: 40 }),
  kind("cards", "card", pick(52)),
  kind("deck", "card", take(52), { most: 52 }),
]);
