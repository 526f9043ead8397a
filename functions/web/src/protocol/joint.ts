import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import type { Check } from "../types.js";
import type { FullDraw } from "../draws/draw.js";
import { utf8 } from "../fields/text.js";
import { dueAt, isBeacon } from "./beacon.js";
import {
  allOf,
  check,
  claim,
  fail,
  house,
  outcome,
  skip,
  type Findings,
  type StatedOutcome,
} from "./check.js";
import type { Rules } from "./rules.js";
import { hashText, lines, statement, type Signed } from "./statement.js";
import { summary } from "./summary.js";

export interface JointRound extends Signed, StatedOutcome {
  kind: "joint";
  draws: FullDraw[];
  houseHash: string;
  playerHashes: string[];
  beaconRound: number;
  alpha: string | undefined;
  houseSeed: string | undefined;
  /** One entry for each seat; null where the seed is missing. */
  playerSeeds: (string | null)[];
  beaconSignature: string | undefined;
  beta: string | undefined;
  /** The names that the round claims its raffle gave. */
  winners: string[] | undefined;
  spares: string[] | undefined;
}

export function jointRules(round: JointRound): Rules {
  const alpha = statement("joint", round, {
    draws: hashText(round.draws.map(({ text }) => text).join(";")),
    houseHash: round.houseHash,
    playerHashes: hashText(round.playerHashes.join(",")),
    beaconRound: round.beaconRound,
  });
  const { beaconRound, playerHashes } = round;
  const entrants = round.draws.find(({ raffle }) => raffle)?.raffle?.names.length ?? 0;
  return {
    scheme: "joint",
    keyId: round.key.id,
    signed: { ...round, statement: alpha },
    open: beaconRound !== 0 && playerHashes.length === 0 ? { beaconRound, entrants } : undefined,
    run: () => run(round, alpha),
    summary(verdict, trusted) {
      const fixed = verdict === "failed" ? undefined : fixedDraws(round);
      const usual = summary(
        verdict,
        trusted,
        fixed === "all" ? "The house signed this game." : proves(round),
      );
      return fixed ? `${usual} ${FIXED[fixed]}` : usual;
    },
    ending: () => round.playerSeeds.map(Boolean).join(),
    beyond: (saved) =>
      round.houseSeed === undefined && (saved as JointRound).houseSeed !== undefined
        ? " The receipt shows houseSeed, which the round leaves out. Copy it into the round to finish the game without the house."
        : "",
  };
}

/** A beacon that is in the round is due, whatever this device's clock says. */
export function beaconIsDue({ beaconRound, beaconSignature }: JointRound, now: number): boolean {
  return beaconRound !== 0 && (beaconSignature !== undefined || dueAt(beaconRound) <= now);
}

export const FIXED = {
  all: "It has only one possible outcome, which was chosen when the game was set up.",
  some: "At least one of its draws has only one possible result, which was chosen when the game was set up.",
};

/** Which of its draws leave nothing to chance, if any do. */
export function fixedDraws({ draws }: JointRound): keyof typeof FIXED | undefined {
  const { length } = draws.filter(({ choices }) => choices === 1);
  return length === 0 ? undefined : length === draws.length ? "all" : "some";
}

function proves(round: JointRound): string {
  const conditions = [];
  if (round.playerHashes.length > 0)
    conditions.push("you made a fresh seed and released it only after checking the receipt");
  if (round.beaconRound !== 0) conditions.push("you had the receipt before the beacon's time");
  return `The house signed this game, and it has exactly one outcome. Nobody could choose that outcome if ${conditions.join(", or if ")}. A round first seen after it ended shows only that the house signed it.`;
}

function run(round: JointRound, alpha: string): Findings {
  const beta = jointBeta(round, alpha);
  const results =
    beta === undefined
      ? undefined
      : round.draws.map((draw, d) => draw.results((c) => sha256(utf8(`${beta}:${d}:${c}`))));
  const prizes = results && named(round.draws, results);
  const checks = [
    claim("alpha", round.alpha, alpha),
    house(round.houseSeed, round.houseHash),
    players(round),
    beacon(round),
    claim("beta", round.beta, beta),
    allOf(
      outcome(round, results),
      claim("outcome", round.winners, prizes?.winners),
      claim("outcome", round.spares, prizes?.spares),
    ),
  ];
  return {
    checks,
    beta,
    results,
    prizes,
    isVoid: round.houseSeed !== undefined && round.playerSeeds.includes(null),
  };
}

function named(draws: FullDraw[], results: number[][]): Findings["prizes"] {
  const d = draws.findIndex(({ raffle }) => raffle);
  const raffle = draws[d]?.raffle;
  const names = results[d]?.map((index) => raffle?.names[index] ?? "") ?? [];
  return raffle && { winners: names.slice(0, raffle.winners), spares: names.slice(raffle.winners) };
}

/** Undefined while an input is missing. */
function jointBeta(
  { houseSeed, playerSeeds, beaconRound, beaconSignature }: JointRound,
  alpha: string,
): string | undefined {
  if (
    houseSeed === undefined ||
    playerSeeds.includes(null) ||
    (beaconRound !== 0 && beaconSignature === undefined)
  )
    return undefined;
  const randomness =
    beaconSignature === undefined ? "-" : bytesToHex(sha256(hexToBytes(beaconSignature)));
  return hashText(
    alpha + lines({ houseSeed, playerSeeds: playerSeeds.join(",") || "-", randomness }),
  );
}

// Seat by seat, since merely reordering the seeds would give the house other outcomes.
function players({ playerSeeds, playerHashes }: JointRound): Check {
  if (playerSeeds.every((seed) => seed === null))
    return skip("players", "The round shows no player's seed.");
  return check(
    "players",
    playerSeeds.every((seed, seat) => seed === null || hashText(seed) === playerHashes[seat]),
    "Each player's seed shown is the one committed for that seat.",
    "A player's seed is not the one committed for that seat.",
  );
}

function beacon({ beaconRound, beaconSignature, header }: JointRound): Check {
  if (beaconRound === 0) {
    // An uncommitted signature would be a free input to beta.
    return beaconSignature === undefined
      ? skip("beacon", "The game uses no beacon.")
      : fail("beacon", "The round has a beacon signature, but the game uses no beacon.");
  }
  if (dueAt(beaconRound) <= header.timestamp)
    return fail("beacon", "The beacon was already public when the house committed.");
  if (beaconSignature === undefined)
    return {
      name: "beacon",
      result: "pass",
      detail: "The beacon is due after the game's timestamp; its signature is not in yet.",
    };
  return check(
    "beacon",
    isBeacon(beaconRound, beaconSignature),
    "The beacon is due after the game's timestamp, and drand signed it.",
    "The beacon signature is not drand's for this game's round.",
  );
}
