import { betRules, type BareBet } from "./bet.js";
import { classicRules, type BareRound, type ClassicRound } from "./classic.js";
import { crashRules, type CrashGame } from "./crash.js";
import { jointRules, type JointRound } from "./joint.js";
import type { Rules } from "./rules.js";
import { seriesRules, type SeriesRound } from "./series.js";

/** A game as somebody presents it: well formed, and otherwise only a set of claims. */
export type Round = ClassicRound | BareRound | JointRound | SeriesRound | BareBet | CrashGame;

export function rulesOf(round: Round): Rules {
  switch (round.kind) {
    case "classic":
    case "bare":
      return classicRules(round);
    case "joint":
      return jointRules(round);
    case "series":
      return seriesRules(round);
    case "bet":
      return betRules(round);
    case "crash":
      return crashRules(round);
  }
}
