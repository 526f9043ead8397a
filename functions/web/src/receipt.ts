// Checks on a receipt, before the player stakes anything on it.
import { examineInput } from "./examine.js";
import { dueAt } from "./protocol/beacon.js";
import { beaconIsDue } from "./protocol/joint.js";
import { hashText, type Header } from "./protocol/statement.js";
import { draws } from "./draws/read.js";
import { Fields, type Shape } from "./fields/fields.js";
import { must, Refusal } from "./fields/refusal.js";
import { JsonNumber } from "./fields/json.js";
import { bets, hex, listOf, text, tidyHex, whole } from "./fields/shapes.js";
import type { ReceiptOptions, RoundInput, Verdict } from "./types.js";

// The last two are not read, but let one object serve `verify` too.
const OPTIONS = ["trustedKeyIds", "seed", "expect", "receipt", "trustedWitnesses"];

/** Every reason for a player not to release their seed for this receipt. */
export function receiptProblems(input: RoundInput, options: ReceiptOptions, now: number): string[] {
  const unknown = misspelt(options, OPTIONS);
  if (unknown !== undefined) return [unknown];
  const { trustedKeyIds, seed, expect } = options;
  const examined = examineInput(input, { trustedKeyIds }, { asReply: true });
  if (!examined.round) return [examined.verdict.detail];

  const { round, verdict } = examined;
  const problems = unsound(verdict);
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
  // The beacon holds up the end, so it would outlast any limit that the player put on revealBy.
  if (round.beaconRound !== 0 && dueAt(round.beaconRound) > round.header.revealBy)
    problems.push("The beacon is due after revealBy, so the game cannot be ended by then.");
  return [
    ...problems,
    ...tooLate(round.header, input, now),
    ...unexpected(round.header, expect ?? {}, {
      draws: [draws, round.draws],
      playerHashes: [listOf(hex(64)), round.playerHashes],
    }),
  ];
}

/** A misspelt option would leave its checks out without a word. */
export function misspelt(options: object, known: string[]): string | undefined {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  return unknown === undefined
    ? undefined
    : `${unknown} is not an option; the options are ${known.join(", ")}.`;
}

/** Why this is not an unfinished game that a trusted key has signed. */
export function unsound({ verdict, trusted, checks }: Verdict): string[] {
  const problems = checks.filter(({ result }) => result === "fail").map(({ detail }) => detail);
  if (verdict !== "pending" && verdict !== "failed") problems.push("This game has already ended.");
  if (!trusted) problems.push("The receipt is not signed by a trusted key.");
  return problems;
}

export function tooLate({ revealBy }: Header, input: RoundInput, now: number): string[] {
  return [
    ...(revealBy <= now
      ? ["The game is overdue, so anyone can end it, and the house may have already."]
      : []),
    // Nothing signs closesAt, so it is no part of a round.
    ...unlessUnreadable("The receipt", () =>
      (Fields.of(input).optional("closesAt", whole(0)) ?? Infinity) <= now
        ? ["The game has closed, so the house would see your seed and refuse it."]
        : [],
    ),
  ];
}

/** Unix seconds. `Date.now()` by mistake would be a limit that every receipt meets. */
const time: Shape<number> = (field, value) => {
  const seconds = value instanceof JsonNumber ? Number(value.text) : whole(0)(field, value);
  must(Number.isFinite(seconds), field, "must be a time in Unix seconds");
  must(seconds < 1e12 || seconds >= 1e14, field, "must be in seconds, not milliseconds");
  return seconds;
};

/** Signed values by name, each with the shape in which it may be expected. */
type Expectable = Record<string, [Shape<unknown>, unknown]>;

/** Where the header, or the scheme's `own` values, differ from what the player expects. */
export function unexpected(header: Header, expect: object, own: Expectable): string[] {
  const signed: Expectable = {
    gameId: [text, header.gameId],
    bets: [bets, header.bets],
    terms: [text, header.terms],
    ...own,
  };
  return unlessUnreadable("The expectation", () => {
    const fields = Fields.of(expect);
    // A misspelt expectation must not pass as one that was met.
    fields.allowOnly("expect", [...Object.keys(signed), "revealByAtMost"]);
    const problems = Object.entries(signed)
      .filter(
        ([name, [shape, value]]) =>
          fields.has(name) &&
          JSON.stringify(fields.required(name, shape)) !== JSON.stringify(value),
      )
      .map(([name]) => `The receipt differs from what you expected in its ${name}.`);
    if (header.revealBy > (fields.optional("revealByAtMost", time) ?? Infinity))
      problems.push("The receipt's revealBy is later than you expected.");
    return problems;
  });
}

function unlessUnreadable(what: string, problems: () => string[]): string[] {
  try {
    return problems();
  } catch (error) {
    if (error instanceof Refusal) return [`${what} is unreadable. ${error.message}`];
    throw error;
  }
}
