// Public keys and signatures, in the forms that people paste.
import { hexToBytes } from "@noble/hashes/utils.js";
import { keyFromDer, keysWithPoint, rawSignature, type Key } from "../protocol/keys.js";
import { Fields, type Shape } from "../fields/fields.js";
import { JsonObject, toJson } from "../fields/json.js";
import { holdsRound } from "./wrapper.js";
import { insideBytesLiteral } from "./python.js";
import { must } from "../fields/refusal.js";
import { text, tidyHex } from "../fields/shapes.js";
import { trim, withoutSpaces } from "../fields/text.js";

export const publicKey: Shape<Key> = (field, value) => {
  const key = keysIn(field, value)[0];
  must(
    key !== undefined,
    field,
    "must be a whole PEM public key on secp256k1, P-192, P-224, P-256, P-384 or P-521",
  );
  return key;
};

/** Each key that the value could be. Only a compressed point can be two. */
export const keysIn: Shape<Key[]> = (field, value) => {
  const pasted = value instanceof JsonObject ? inKmsReply(field, value) : text(field, value);
  must(
    !pasted.includes("PRIVATE KEY"),
    field,
    "is a private key; keep that secret and give the public one",
  );
  const reply = trim(pasted).startsWith("{") && toJson(pasted);
  const hex = tidyHex(withoutSpaces(pasted).replaceAll(":", ""));
  let der;
  if (reply instanceof JsonObject) {
    der = base64(withoutSpaces(inKmsReply(field, reply)));
  } else if (/^([0-9a-f]{2}){1,200}$/.test(hex)) {
    must(
      hex.length !== 64,
      field,
      "has 64 hex digits, as a key's id or a private key has; give the public key",
    );
    // Python's ecdsa writes the two coordinates alone, and so an even number of bytes.
    const keys = keysWithPoint(hex.length % 4 === 0 ? `04${hex}` : hex);
    if (keys.length > 0) return keys;
    der = hexToBytes(hex);
  } else {
    der = base64(
      ["\\r", "\\n", "-----BEGINPUBLICKEY-----", "-----ENDPUBLICKEY-----"].reduce(
        (rest, noise) => rest.replaceAll(noise, ""),
        withoutSpaces(insideBytesLiteral(trim(pasted)) ?? pasted),
      ),
    );
  }
  const key = keyFromDer(der);
  return key ? [key] : [];
};

function inKmsReply(field: string, reply: JsonObject): string {
  const key = new Fields(
    new JsonObject(reply.members.filter(([name]) => name === "PublicKey")),
  ).optional("PublicKey", text);
  must(
    key !== undefined && !holdsRound(reply),
    field,
    "must be text, in quotes, or the reply of aws kms get-public-key",
  );
  return key;
}

/** A signature by `key`, raw or DER, in hex or base64, read as raw hex. */
export function signatureBy(key: Key): Shape<string> {
  return (field, value) => {
    const pasted = text(field, value);
    const hex = tidyHex(pasted);
    // Hex digits are base64 digits too, so hex that was cut short must not get a second reading.
    const bytes = /^[0-9a-f]*$/.test(hex)
      ? hexToBytes(hex.length % 2 === 0 ? hex : "")
      : base64(withoutSpaces(pasted));
    const raw = rawSignature(key, bytes);
    must(
      raw !== undefined,
      field,
      "must be a whole ECDSA signature on the key's curve (128 hex digits on secp256k1), raw or DER, in hex or base64",
    );
    return raw;
  };
}

/** No bytes at all if the text is not base64, which no key or signature then matches. */
function base64(encoded: string): Uint8Array {
  const body = /^([A-Za-z0-9+/_-]+)={0,2}$/.exec(encoded)?.[1] ?? "";
  const binary = body.length % 4 === 1 ? "" : atob(body.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
}
