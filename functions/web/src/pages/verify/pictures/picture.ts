import type { Raffle } from "../../../draws/draw.js";
import type { Findings } from "../../../protocol/check.js";
import type { Round } from "../../../protocol/schemes.js";
import type { Verdict } from "../../../types.js";
import type { Child, Rows, Time } from "../../../ui/dom.js";

export interface RaffleStory {
  gameId: string;
  /** With the real names of those who were drawn, where the organiser's map gives them. */
  raffle: Raffle;
  /** The names as they were signed. */
  listed: string[];
  /** Its winners and then its spares, as recomputed. */
  drawn?: number[];
  /** When its beacon is due, in Unix seconds. */
  drawsAt?: number;
}

/** What happened in a game, or is fixed so far. */
export interface Story {
  heading?: string;
  /** Above the verdict, and short enough to leave it on a phone's first screen. */
  lead: Child[];
  /** Below the verdict. */
  more?: Child[];
  raffle?: RaffleStory;
}

/** How the page shows one scheme's round. Only signed or recomputed values may appear. */
export interface Picture {
  /** The scheme's own signed fields. */
  signed(time: Time): Rows;
  /**
   * From the recomputed outcome, never the one that the round claims. It is asked only of a round
   * whose own checks passed, which may still differ from the player's `receipt`.
   */
  story(findings: Findings, verdict: Verdict, receipt?: Round): Story | undefined;
  /** For each of the scheme's checks, the values that it tied together. */
  values(findings: Findings): Record<string, Rows>;
}
