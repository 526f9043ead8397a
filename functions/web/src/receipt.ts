import { examineInput } from "./examine.js";
import { beaconIsDue, type JointRound } from "./protocol/joint.js";
import { hashText } from "./protocol/statement.js";
import { draws } from "./draws/read.js";
import { Fields, type Shape } from "./fields/fields.js";
import { must, Refusal } from "./fields/refusal.js";
import { JsonNumber } from "./fields/json.js";
import { bets, hex, listOf, text, tidyHex, whole } from "./fields/shapes.js";
import type { ReceiptOptions, RoundInput } from "./types.js";

// `receipt` is not read, but lets one object serve `verify` too.
const OPTIONS = ["trustedKeyIds", "seed", "expect", "receipt"];

/** Every reason for a player not to release their seed for this receipt. */
export function receiptProblems(input: RoundInput, options: ReceiptOptions, now: number): string[] {
  // A misspelt option would leave its checks out without a word.
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined)
    return [`${unknown} is not an option; the options are ${OPTIONS.join(", ")}.`];

  const { trustedKeyIds, seed, expect } = options;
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
    return [...problems, "This is not a joint game, so a seed would not protect you."];

  if (seed === undefined) {
    if (round.beaconRound === 0)
      problems.push("The game has no beacon, and no seed of yours was given to look for.");
  } else if (!round.playerHashes.includes(hashText(tidyHex(seed)))) {
    problems.push("The receipt does not hold your seed's hash.");
  }
  if (beaconIsDue(round, now))
    problems.push("The beacon is already due, so the house may know it.");
  if (round.header.revealBy <= now)
    problems.push("The game is overdue, so anyone can end it, and the house may have already.");
  return [
    ...problems,
    ...unlessUnreadable("The receipt", () => closed(input, now)),
    ...unlessUnreadable("The expectation", () => unexpected(round, expect ?? {})),
  ];
}

// Nothing signs closesAt, so it is no part of a round and is read only here.
function closed(input: RoundInput, now: number): string[] {
  return (Fields.of(input).optional("closesAt", whole(0)) ?? Infinity) <= now
    ? ["The game has closed, so the house would see your seed and refuse it."]
    : [];
}

/** Unix seconds. `Date.now()` by mistake would be a limit that every receipt meets. */
const time: Shape<number> = (field, value) => {
  const seconds = value instanceof JsonNumber ? Number(value.text) : whole(0)(field, value);
  must(Number.isFinite(seconds), field, "must be a time in Unix seconds");
  must(seconds < 1e12 || seconds >= 1e14, field, "must be in seconds, not milliseconds");
  return seconds;
};

function unexpected(round: JointRound, expect: object): string[] {
  const signed: Record<string, [Shape<unknown>, unknown]> = {
    gameId: [text, round.header.gameId],
    bets: [bets, round.header.bets],
    draws: [draws, round.draws],
    terms: [text, round.header.terms],
    playerHashes: [listOf(hex(64)), round.playerHashes],
  };
  const fields = Fields.of(expect);
  // A misspelt expectation must not pass as one that was met.
  fields.allowOnly("expect", [...Object.keys(signed), "revealByAtMost"]);
  const problems = Object.entries(signed)
    .filter(
      ([name, [shape, value]]) =>
        fields.has(name) && JSON.stringify(fields.required(name, shape)) !== JSON.stringify(value),
    )
    .map(([name]) => `The receipt differs from what you expected in its ${name}.`);
  if (round.header.revealBy > (fields.optional("revealByAtMost", time) ?? Infinity))
    problems.push("The receipt's revealBy is later than you expected.");
  return problems;
}

function unlessUnreadable(what: string, problems: () => string[]): string[] {
  try {
    return problems();
  } catch (error) {
    if (error instanceof Refusal) return [`${what} is unreadable. ${error.message}`];
    throw error;
  }
}
