import { examineInput } from "./examine.js";
import { dueAt } from "./protocol/beacon.js";
import type { JointRound } from "./protocol/round.js";
import { hashText } from "./protocol/statement.js";
import { draws } from "./reading/draws.js";
import { Fields, type Shape } from "./reading/fields.js";
import { Refusal } from "./reading/refusal.js";
import { bets, text, tidyHex } from "./reading/shapes.js";
import type { ReceiptOptions, RoundInput } from "./types.js";

/** Every reason for a player not to release their seed for this receipt. */
export function receiptProblems(
  input: RoundInput,
  { trustedKeyIds, seed, expect }: ReceiptOptions,
  now: number,
): string[] {
  const examined = examineInput(input, { trustedKeyIds });
  if (!examined.round) return [examined.verdict.detail];
  const { round, verdict } = examined;
  const problems = verdict.checks
    .filter((check) => check.result === "fail")
    .map((check) => check.detail);
  if (verdict.verdict !== "pending" && verdict.verdict !== "failed")
    problems.push("This game has already ended.");
  if (!verdict.trusted) problems.push("The receipt is not signed by a trusted key.");
  if (round.kind !== "joint")
    return [...problems, "This is not a joint game, so the house could have chosen its outcome."];

  if (seed === undefined) {
    if (round.beaconRound === 0)
      problems.push("The game has no beacon, and no seed of yours was given to look for.");
  } else if (!round.playerHashes.includes(hashText(tidyHex(seed)))) {
    problems.push("The receipt does not hold your seed's hash.");
  }
  if (
    round.beaconRound !== 0 &&
    (round.beaconSignature !== undefined || dueAt(round.beaconRound) <= now)
  ) {
    problems.push("The beacon is already due, so the house may know it.");
  }
  return [...problems, ...unexpected(round, expect ?? {})];
}

function unexpected(round: JointRound, expect: object): string[] {
  const signed: Record<string, [Shape<unknown>, unknown]> = {
    gameId: [text, round.header.gameId],
    bets: [bets, round.header.bets],
    draws: [draws, round.draws],
    terms: [text, round.header.terms],
  };
  try {
    const fields = Fields.of(expect);
    // A misspelt expectation must not pass as one that was met.
    fields.allowOnly("expect", Object.keys(signed));
    return Object.entries(signed)
      .filter(
        ([name, [shape, value]]) =>
          fields.has(name) &&
          JSON.stringify(fields.required(name, shape)) !== JSON.stringify(value),
      )
      .map(([name]) => `The receipt differs from what you expected in its ${name}.`);
  } catch (error) {
    if (error instanceof Refusal) return [`The expectation is unreadable. ${error.message}`];
    throw error;
  }
}
