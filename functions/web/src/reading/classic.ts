import type { Fields, Shape } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { anyWhole, HASH, hex, listOf, whole, word } from "../fields/shapes.js";
import type { BareRound, ClassicRound, ClassicValues } from "../protocol/classic.js";
import { HASHES, type SeedHashAlgorithm } from "../protocol/hashes.js";
import { signs, type Key } from "../protocol/keys.js";
import { classicAlphaHex } from "./alpha.js";
import { labels, readKey, signedValues } from "./header.js";
import { keysIn, signatureBy } from "./keys.js";

export function readClassic(fields: Fields): ClassicRound | BareRound {
  const key = meantKey(fields);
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

/** A bare round's point may lie on P-256 as well as on secp256k1. Its proof shows which was meant. */
function meantKey(fields: Fields): Key {
  const key = readKey(fields);
  const [, other] = fields.has("signature")
    ? []
    : fields.required("publicKey", keysIn, (keys) => keys[1]?.id ?? "");
  if (!other) return key;
  const proof = fields.required("proof", signatureBy(key));
  const alphaHex = classicAlphaHex(fields, other, proof);
  return alphaHex !== undefined && signs(other, alphaHex, proof) ? other : key;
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
