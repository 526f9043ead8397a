import type { Loose } from "../../chains/neighbours.js";
import type { Verdict } from "../../types.js";

/** What a verified round is worth to a visitor. */
export interface Earned {
  /** Only `unchosen` gets the strongest green. */
  level:
    | "unchosen"
    | "noted"
    | "fair-to-players"
    | "unchanged"
    | "registered"
    | "signed"
    | "one-of-several"
    | "fixed";
  headline: string;
  detail: string;
}

/** The values that an outcome is worked out from, by their names in a round. A list has one a seat. */
export type Inputs = Record<string, string | (string | null)[] | undefined>;

/** What one scheme's round can earn, and what is said and kept of it. */
export interface Traits {
  /** Those that the round shows. */
  inputs?: Inputs;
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
  /** Why a check that matters was left out. */
  left?: string;
  /** For a crash game with a number and no end, which only its neighbours can bear out. */
  loose?: Loose;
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

/** How a series' plays stand to the player's receipt. */
export interface Marks {
  /** How many plays, from the first, are as its slip has them. */
  covered: number;
  /** The first that is not. */
  differs?: number;
  /** What the player was shown for that one, if that is how it differs. */
  shown?: number[];
  note: string;
}
