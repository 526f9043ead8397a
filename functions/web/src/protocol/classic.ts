import { blake2b, blake2s } from "@noble/hashes/blake2.js";
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { sha3_224, sha3_256, sha3_384, sha3_512 } from "@noble/hashes/sha3.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import type { Check } from "../types.js";
import { check, claim, outcome, skip, type Findings } from "./check.js";
import { signs } from "./keys.js";
import type { BareRound, ClassicRound, Header } from "./round.js";
import { textToHex } from "./statement.js";

/** By their names in Python's hashlib. */
export const HASHES = {
  md5,
  sha1,
  sha224,
  sha256,
  sha384,
  sha512,
  sha3_224,
  sha3_256,
  sha3_384,
  sha3_512,
  blake2b,
  blake2s,
};
export type SeedHashAlgorithm = keyof typeof HASHES;

/** The protocol's `PBKDF2(hash, password)`. */
function derive(algorithm: SeedHashAlgorithm, passwordHex: string, salt: string): string {
  const hash = HASHES[algorithm];
  return bytesToHex(pbkdf2(hash, hexToBytes(passwordHex), salt, { c: 100, dkLen: hash.outputLen }));
}

export function classicAlpha({ timestamp, bets }: Pick<Header, "timestamp" | "bets">): string {
  return `${timestamp}${bets.join("")}`;
}

/** The checks from `alpha` to `outcome`, for signed and bare rounds alike. */
export function classicChecks(round: ClassicRound | BareRound): Findings {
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
