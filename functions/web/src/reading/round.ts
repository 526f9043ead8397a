import { HASHES, type SeedHashAlgorithm } from "../protocol/classic.js";
import { isSecp256k1, type Key } from "../protocol/keys.js";
import type { ClassicValues, Header, JointRound, Round } from "../protocol/round.js";
import { classicAlphaHex, jointAlpha } from "./alpha.js";
import { draws } from "../draws/read.js";
import { Fields, type Shape } from "../fields/fields.js";
import { publicKey, signatureBy } from "./keys.js";
import { must } from "../fields/refusal.js";
import {
  anyWhole,
  bets,
  digits,
  gameId,
  hex,
  listOf,
  terms,
  whole,
  word,
} from "../fields/shapes.js";

const HASH = hex(64);

/** Reads a round in any of the forms that people paste, or throws a refusal that names the cause. */
export function readRound(input: unknown): Round {
  const fields = Fields.of(input);
  must(
    (fields.optional("version", digits) ?? "1") === "1",
    "version",
    "must be 1; a later version needs a newer verifier",
  );
  const scheme = fields.optional("scheme", word) ?? "classic";
  must(scheme === "classic" || scheme === "joint", "scheme", "must be classic or joint");
  const key = fields.required("publicKey", publicKey, ({ id }) => id);
  if (scheme === "joint") return joint(fields, key);

  const values = classicValues(fields, key);
  const alphaHex = classicAlphaHex(fields, key, values.proof);
  if (fields.has("signature")) {
    const signed = signedValues(fields, key);
    must(signed.header.bets.length > 0, "bets", "must have at least one amount in a classic game");
    return { kind: "classic", ...values, ...signed, alphaHex };
  }
  must(alphaHex !== undefined, "alpha", "is missing");
  must(
    alphaHex.length >= 2 && alphaHex.length <= 2 * 65_536,
    "alpha",
    "must have 1 to 65536 bytes",
  );
  fields.optional("keyId", HASH);
  return { kind: "bare", ...values, alphaHex, labels: labels(fields) };
}

function labels(fields: Fields): Partial<Header> {
  return {
    gameId: fields.optional("gameId", gameId),
    timestamp: fields.optional("timestamp", whole(0)),
    revealBy: fields.optional("revealBy", whole(0)),
    terms: fields.optional("terms", terms),
    bets: fields.optional("bets", bets),
  };
}

function signedValues(fields: Fields, key: Key) {
  const { gameId, timestamp, revealBy, terms = "", bets = [] } = labels(fields);
  must(gameId !== undefined, "gameId", "is missing");
  must(timestamp !== undefined, "timestamp", "is missing");
  must(revealBy !== undefined, "revealBy", "is missing");
  const signature = fields.required("signature", signatureBy(key));
  must(isSecp256k1(key), "publicKey", "must be on secp256k1 in a signed round");
  return {
    header: { gameId, timestamp, revealBy, terms, bets },
    key,
    keyId: fields.optional("keyId", HASH),
    signature,
  };
}

const seedHashAlgorithm: Shape<SeedHashAlgorithm> = (field, value) => {
  const name = word(field, value);
  must(Object.hasOwn(HASHES, name), field, `must be one of ${Object.keys(HASHES).join(", ")}`);
  return name as SeedHashAlgorithm;
};

function classicValues(fields: Fields, key: Key): ClassicValues {
  const committed = {
    proof: fields.required("proof", signatureBy(key)),
    chambers: fields.required("chambers", whole(2, 50)),
    bulletIndexHash: fields.required("bulletIndexHash", HASH),
  };
  // With looser lengths, one commitment could open both as index 1 and as index 11.
  const salt = fields.optional("salt", HASH);
  const seedHash = fields.optional("seedHash", hex());
  must(
    seedHash === undefined || (seedHash.length >= 32 && seedHash.length <= 128),
    "seedHash",
    "must be an even number of hex digits, 32 to 128",
  );
  must(salt !== undefined || seedHash === undefined, "salt", "must be given with seedHash");
  must(seedHash !== undefined || salt === undefined, "seedHash", "must be given with salt");
  return {
    key,
    ...committed,
    salt,
    seedHash,
    seed: fields.optional("seed", hex(32)),
    seedHashAlgorithm: fields.optional("seedHashAlgorithm", seedHashAlgorithm) ?? "sha512",
    beta: fields.optional("beta", HASH),
    bulletIndex: fields.optional("bulletIndex", whole()),
    results: fields.ifShaped("results", listOf(listOf(anyWhole))),
  };
}

function joint(fields: Fields, key: Key): JointRound {
  const playerHashes = fields.optional("playerHashes", listOf(HASH, 100)) ?? [];
  const beaconRound = fields.optional("beaconRound", whole(0)) ?? 0;
  must(new Set(playerHashes).size === playerHashes.length, "playerHashes", "must all be different");
  must(
    playerHashes.length > 0 || beaconRound !== 0,
    "playerHashes",
    "must have at least one hash in a joint game with no beacon",
  );
  return {
    kind: "joint",
    draws: fields.required("draws", draws),
    playerHashes,
    beaconRound,
    ...signedValues(fields, key),
    houseHash: fields.required("houseHash", HASH),
    alpha: fields.optional("alpha", jointAlpha),
    houseSeed: fields.optional("houseSeed", HASH),
    playerSeeds:
      fields.optional("playerSeeds", seeds(playerHashes.length)) ?? playerHashes.map(() => null),
    beaconSignature: fields.optional("beaconSignature", hex(96)),
    beta: fields.optional("beta", HASH),
    results: fields.optional("results", listOf(listOf(whole()))),
    bulletIndex: fields.ifShaped("bulletIndex", anyWhole),
  };
}

function seeds(seats: number): Shape<(string | null)[]> {
  return (field, value) => {
    must(
      Array.isArray(value) && value.length === seats,
      field,
      "must be a list as long as playerHashes, with null for a missing seed",
    );
    return listOf((seat, seed) => (seed === null ? null : HASH(seat, seed)))(field, value);
  };
}
