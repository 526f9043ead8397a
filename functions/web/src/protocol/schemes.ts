import { classicRules, type BareRound, type ClassicRound } from "./classic.js";
import { jointRules, type JointRound } from "./joint.js";
import type { Rules } from "./rules.js";

/** A game as somebody presents it: well formed, and otherwise only a set of claims. */
export type Round = ClassicRound | BareRound | JointRound;

export function rulesOf(round: Round): Rules {
  return round.kind === "joint" ? jointRules(round) : classicRules(round);
}
