// The game and its checks. Only signed or recomputed values are shown.
import { dueAt } from "../protocol/beacon.js";
import { classicAlpha } from "../protocol/classic.js";
import { statement } from "../protocol/statement.js";
import type { Examined } from "../protocol/verifier.js";
import type { Check } from "../types.js";
import { el, rows, time, type Rows } from "./dom.js";

const MARKS = { pass: "✓ passed", fail: "✗ failed", skipped: "– skipped" };

function passed({ verdict }: Examined, name: string): boolean {
  return verdict.checks.some((check) => check.name === name && check.result === "pass");
}

export function signedGame(examined: Examined): HTMLElement | undefined {
  const { round, verdict } = examined;
  if (round.kind === "bare" || !passed(examined, "signature")) return undefined;
  const { gameId, timestamp, revealBy, terms, bets } = round.header;
  const joint = round.kind === "joint" ? round : undefined;
  return el(
    "section",
    "game",
    el("h2", "", verdict.trusted ? "What the house signed" : "What an unknown key signed"),
    rows({
      Game: `${gameId} (${round.kind})`,
      Terms: terms || undefined,
      Bets: bets.join(", ") || undefined,
      Chambers: round.kind === "classic" ? round.chambers : undefined,
      Draws: joint?.draws.map(({ description }) => description).join("\n"),
      Players: joint?.playerHashes.length,
      Beacon: joint?.beaconRound
        ? `drand round ${joint.beaconRound}, due ${time(dueAt(joint.beaconRound))}`
        : undefined,
      Dated: time(timestamp),
      "Reveal by": time(revealBy),
    }),
  );
}

export function checkList(examined: Examined): HTMLElement {
  return el(
    "section",
    "checks",
    el("h2", "", "The checks"),
    ...examined.verdict.checks.map((check) => item(check, examined)),
  );
}

function item(check: Check, examined: Examined): HTMLElement {
  // A value that failed its check, or that rests on one that did, is only a claim.
  const sound = check.result === "pass" && examined.verdict.verdict !== "failed";
  const details = el(
    "details",
    check.result,
    el("summary", "", el("b", "", MARKS[check.result]), " ", check.name),
    el("p", "", check.detail),
    rows(sound ? (values(examined)[check.name] ?? {}) : {}),
  );
  details.open = check.result === "fail";
  return details;
}

/** For each check, the values that it tied together. */
function values({ round, findings }: Examined): Record<string, Rows> {
  const common = {
    signature:
      round.kind === "bare"
        ? {}
        : { statement: statement(round), keyId: round.key.id, signature: round.signature },
    beta: { beta: findings.beta },
    outcome: {
      bulletIndex: findings.bulletIndex,
      results: findings.results && JSON.stringify(findings.results),
    },
  };
  if (round.kind === "joint") {
    return {
      ...common,
      alpha: { alpha: statement(round) },
      house: { houseSeed: round.houseSeed, houseHash: round.houseHash },
      players: Object.fromEntries(
        round.playerHashes.map((hash, seat) => [
          `seat ${seat}`,
          `seed ${round.playerSeeds[seat] ?? "missing"}\nhash ${hash}`,
        ]),
      ),
      beacon: { beaconRound: round.beaconRound, signature: round.beaconSignature },
    };
  }
  const alpha =
    round.kind === "bare" ? { alphaHex: round.alphaHex } : { alpha: classicAlpha(round.header) };
  return {
    ...common,
    alpha,
    proof: { ...alpha, keyId: round.key.id, proof: round.proof },
    seed: { seed: round.seed, seedHash: round.seedHash },
    commitment: {
      salt: round.salt,
      seedHash: round.seedHash,
      bulletIndex: findings.bulletIndex,
      bulletIndexHash: round.bulletIndexHash,
    },
  };
}
