import type { Findings } from "../../../protocol/check.js";
import type { Round } from "../../../protocol/schemes.js";
import type { Verdict } from "../../../types.js";
import type { Child, Rows } from "../../../ui/dom.js";

/** What a verified round is worth to a visitor. */
export interface Earned {
  /** Only `unchosen` gets the strongest green. */
  level:
    "unchosen" | "noted" | "fair-to-players" | "unchanged" | "signed" | "one-of-several" | "fixed";
  headline: string;
  detail: string;
}

/** What happened in a game, or is fixed so far. */
export interface Story {
  heading?: string;
  /** Above the verdict, and short enough to leave it on a phone's first screen. */
  lead: Child[];
  /** Below the verdict. */
  more?: Child[];
}

/** The values that an outcome is worked out from, by their names in a round. A list has one a seat. */
export type Inputs = Record<string, string | (string | null)[] | undefined>;

/** How the page shows one scheme's round. Only signed or recomputed values may appear. */
export interface Picture {
  /** Those that the round shows. */
  inputs?: Inputs;
  /** The scheme's own signed fields. */
  signed(): Rows;
  /**
   * From the recomputed outcome, never the one that the round claims. It is asked only of a round
   * whose own checks passed, which may still differ from the player's `receipt`.
   */
  story(findings: Findings, verdict: Verdict, receipt?: Round): Story | undefined;
  /** For each of the scheme's checks, the values that it tied together. */
  values(findings: Findings): Record<string, Rows>;
  /** For a visitor who saw it in time. */
  earned?: Earned;
  /** For every visitor, if a draw leaves nothing to chance. */
  fixed?: Earned;
  /** Whether its draws give some results a better chance than others. */
  isUneven?: boolean;
  /** Its raffle's names. */
  entrants?: string[];
  /** What any other visitor would have needed. */
  needed: string;
  /** What to call one that has no signed id. */
  name?: string;
  /** For a round that nothing signs, its own headline and next step, by its verdict. */
  headlines?: Partial<Record<Verdict["verdict"], string>>;
  next?: Partial<Record<Verdict["verdict"], string>>;
  /** The record with only what is signed, where that is short and holds more than the statement. */
  compact?(): object;
  /** When its beacon is due, in Unix seconds. */
  drawsAt?: number;
  /** Whether the house may already know the outcome of a game that it dated earlier. */
  isLate?(now: number): boolean;
  /** Why anyone may end the game before its `revealBy`, if they may. */
  anyoneMayEnd?(now: number): string | undefined;
}
