import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import type { Check } from "../types.js";
import { check, claim, outcome, skip, type Findings, type StatedOutcome } from "./check.js";
import { HASHES, type SeedHashAlgorithm } from "./hashes.js";
import { signs, type Key } from "./keys.js";
import type { Rules } from "./rules.js";
import { statement, textToHex, type Header, type Signed } from "./statement.js";
import { summary } from "./summary.js";

export interface ClassicValues extends StatedOutcome {
  key: Key;
  chambers: number;
  proof: string;
  bulletIndexHash: string;
  seed: string | undefined;
  salt: string | undefined;
  seedHash: string | undefined;
  seedHashAlgorithm: SeedHashAlgorithm;
  beta: string | undefined;
}

export interface ClassicRound extends Signed, ClassicValues {
  kind: "classic";
  alphaHex: string | undefined;
}

/** A classic round with no signed statement. Nothing signs its labels, so never show them. */
export interface BareRound extends ClassicValues {
  kind: "bare";
  alphaHex: string;
  labels: Partial<Header>;
}

const PROVES =
  "The outcome is the one that the house signed, so it is unchanged if this is the receipt you got before playing. That does not prove it was random: the house could create games until it liked one.";

export function classicRules(round: ClassicRound | BareRound): Rules {
  const { chambers, proof, bulletIndexHash } = round;
  return {
    scheme: "classic",
    keyId: round.key.id,
    signed:
      round.kind === "bare"
        ? undefined
        : {
            ...round,
            statement: statement("classic", round, { chambers, proof, bulletIndexHash }),
          },
    run: () => run(round),
    summary: (verdict, trusted) => summary(verdict, trusted, PROVES),
  };
}

/** The protocol's `PBKDF2(hash, password)`. */
function derive(algorithm: SeedHashAlgorithm, passwordHex: string, salt: string): string {
  const hash = HASHES[algorithm];
  return bytesToHex(pbkdf2(hash, hexToBytes(passwordHex), salt, { c: 100, dkLen: hash.outputLen }));
}

export function classicAlpha({ timestamp, bets }: Pick<Header, "timestamp" | "bets">): string {
  return `${timestamp}${bets.join("")}`;
}

function run(round: ClassicRound | BareRound): Findings {
  const { timestamp, bets } = round.kind === "bare" ? round.labels : round.header;
  const rebuilt =
    timestamp === undefined || bets === undefined
      ? undefined
      : textToHex(classicAlpha({ timestamp, bets }));
  const { salt, seedHash } = round;
  let beta, bulletIndex;
  let commitment = skip("commitment", "The house has not revealed its secret.");
  if (salt !== undefined && seedHash !== undefined) {
    beta = derive("sha256", textToHex(seedHash + salt) + round.proof, salt);
    bulletIndex = Number(BigInt(`0x${beta}`) % BigInt(round.chambers));
    // The one check that ties the revealed secret to what was published before the game.
    commitment = check(
      "commitment",
      derive("sha256", textToHex(`${bulletIndex}${salt}${seedHash}`), salt) ===
        round.bulletIndexHash,
      "The recomputed chamber is the one that the house committed to.",
      "The recomputed chamber is not the one that the house committed to.",
    );
  }
  const checks = [
    alpha(round.alphaHex, rebuilt),
    check(
      "proof",
      signs(round.key, round.alphaHex ?? rebuilt ?? "", round.proof),
      "The proof is this key's signature of alpha.",
      "The proof is not this key's signature of alpha.",
    ),
    seed(round),
    claim("beta", round.beta, beta),
    commitment,
    outcome(round, bulletIndex === undefined ? undefined : [[bulletIndex]]),
  ];
  return { checks, beta, bulletIndex };
}

function alpha(claimed: string | undefined, rebuilt: string | undefined): Check {
  if (claimed === undefined || rebuilt === undefined)
    return skip("alpha", "The round does not give all of alpha, timestamp and bets.");
  return check(
    "alpha",
    claimed === rebuilt,
    "Alpha is the timestamp followed by the bets.",
    "Alpha is not the timestamp followed by the bets.",
  );
}

function seed({ seed, salt, seedHash, seedHashAlgorithm }: ClassicRound | BareRound): Check {
  if (seed === undefined) return skip("seed", "The round states no seed.");
  return check(
    "seed",
    salt !== undefined && derive(seedHashAlgorithm, textToHex(seed), salt) === seedHash,
    "The seed yields the seed hash.",
    "The seed does not yield a seed hash given in the round.",
  );
}
