import type { Check } from "../types.js";
import { hashText } from "./statement.js";

/** People read an outcome under either of its names, whatever the scheme. */
export interface StatedOutcome {
  bulletIndex: number | undefined;
  results: number[][] | undefined;
}

/** What a scheme's own checks found, with the values that they recomputed. */
export interface Findings {
  checks: Check[];
  beta?: string;
  bulletIndex?: number;
  results?: number[][];
  prizes?: { winners: string[]; spares: string[] };
  isVoid?: boolean;
}

/**
 * Why a round and a saved receipt differ, as far as signatures tell.
 *
 * - `signer`: both sides are signed, which is proof.
 * - `round`: only the receipt's side is, so it depends on who gave the round.
 * - `receipt`: it is damaged, under an unknown key or another game's.
 * - `unsigned`: nothing signs what differs.
 */
export type Fault = "signer" | "round" | "receipt" | "unsigned";

/** The `receipt` check, with what a view needs to act on it. */
export interface Comparison {
  check: Check;
  fault?: Fault;
  /** How many of a series' plays no saved slip covers. */
  uncovered?: number;
}

export const NOBODY = ", so this accuses nobody.";

export function differs(fault: Fault, detail: string): Comparison {
  return { check: fail("receipt", detail), fault };
}

export function passed({ checks }: Pick<Findings, "checks">, name: string): boolean {
  return checks.some((each) => each.name === name && each.result === "pass");
}

export function isFinished({ bulletIndex, results, isVoid }: Findings): boolean {
  return (bulletIndex ?? results) !== undefined || isVoid === true;
}

export function check(name: string, holds: boolean, passed: string, failed: string): Check {
  return holds ? { name, result: "pass", detail: passed } : fail(name, failed);
}

export function fail(name: string, detail: string): Check {
  return { name, result: "fail", detail };
}

export function skip(name: string, detail: string): Check {
  return { name, result: "skipped", detail };
}

/** A derived value may be left out, but one that is claimed must be recomputable and right. */
export function claim<T>(name: string, claimed: T | undefined, recomputed: T | undefined): Check {
  if (claimed === undefined) return skip(name, `The round states no ${name}.`);
  if (recomputed === undefined)
    return fail(name, `The round states its ${name} but lacks an input needed to recompute it.`);
  return check(
    name,
    JSON.stringify(claimed) === JSON.stringify(recomputed),
    `The stated ${name} is the recomputed one.`,
    `The stated ${name} is not the recomputed one.`,
  );
}

/** A claim under either name must be right. */
export function outcome(
  { results, bulletIndex }: StatedOutcome,
  recomputed: number[][] | undefined,
): Check {
  return allOf(
    claim("outcome", results, recomputed),
    claim("outcome", bulletIndex === undefined ? undefined : [[bulletIndex]], recomputed),
  );
}

/** One check of several claims: it fails if any does, and is skipped only if all are. */
export function allOf(first: Check, ...others: Check[]): Check {
  return others.reduce((a, b) => (a.result === "fail" || b.result === "skipped" ? a : b), first);
}

// Otherwise the house could pick its seed after seeing the other inputs.
export function house(seed: string | undefined, hash: string | undefined): Check {
  if (seed === undefined) return skip("house", "The house has not revealed its seed.");
  if (hash === undefined)
    return skip("house", "The bet gives no hash to compare the server seed with.");
  return check(
    "house",
    hashText(seed) === hash,
    "The house's seed is the one that it committed to.",
    "The house's seed is not the one that it committed to.",
  );
}
