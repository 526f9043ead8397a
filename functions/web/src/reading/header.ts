// The fields that every signed round has.
import type { Fields } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { bets, gameId, HASH, terms, text, whole } from "../fields/shapes.js";
import { trim } from "../fields/text.js";
import { isSecp256k1, type Key } from "../protocol/keys.js";
import type { Header, Signed } from "../protocol/statement.js";
import { publicKey, signatureBy } from "./keys.js";
import { readRegistration } from "./registration.js";

export function readKey(fields: Fields): Key {
  return fields.required("publicKey", publicKey, ({ id }) => id);
}

export function labels(fields: Fields): Partial<Header> {
  return {
    gameId: fields.optional("gameId", (field, value) => gameId(field, trim(text(field, value)))),
    timestamp: fields.optional("timestamp", whole(0)),
    revealBy: fields.optional("revealBy", whole(0)),
    terms: fields.optional("terms", terms),
    bets: fields.optional("bets", bets),
  };
}

export function signedValues(fields: Fields, key: Key): Signed {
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
    registration: readRegistration(fields),
  };
}
