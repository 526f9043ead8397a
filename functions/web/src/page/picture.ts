import type { Findings } from "../protocol/check.js";
import type { Verdict } from "../types.js";
import type { Rows } from "./dom.js";

/** What a verified round is worth to a visitor. */
export interface Earned {
  /** Only `unchosen` gets the strongest green. */
  level: "unchosen" | "fair-to-players" | "unchanged" | "signed";
  headline: string;
  detail: string;
}

/** How the page shows one scheme's round. Only signed or recomputed values may appear. */
export interface Picture {
  /** The scheme's own signed fields. */
  signed(): Rows;
  /** The recomputed outcome, never the one that the round claims. */
  outcome(verdict: Verdict): HTMLElement[] | undefined;
  /** For each of the scheme's checks, the values that it tied together. */
  values(findings: Findings): Record<string, Rows>;
  /** For a visitor who saw it in time. */
  earned?: Earned;
  /** What any other visitor would have needed. */
  needed: string;
  /** Whether the house may already know the outcome of a game that it dated earlier. */
  isLate?(now: number): boolean;
  /** Why anyone may end the game before its `revealBy`, if they may. */
  anyoneMayEnd?(now: number): string | undefined;
}
