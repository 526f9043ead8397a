// Public keys and signatures, in the forms that people paste.
import { hexToBytes } from "@noble/hashes/utils.js";
import { keyFromDer, rawSignature, type Key } from "../protocol/keys.js";
import type { Shape } from "../fields/fields.js";
import { insideBytesLiteral } from "./python.js";
import { must } from "../fields/refusal.js";
import { text, tidyHex } from "../fields/shapes.js";
import { trim, withoutSpaces } from "../fields/text.js";

export const publicKey: Shape<Key> = (field, value) => {
  const pasted = text(field, value);
  must(
    !pasted.includes("PRIVATE KEY"),
    field,
    "is a private key; keep that secret and give the public one",
  );
  const body = ["\\r", "\\n", "-----BEGINPUBLICKEY-----", "-----ENDPUBLICKEY-----"].reduce(
    (rest, noise) => rest.replaceAll(noise, ""),
    withoutSpaces(insideBytesLiteral(trim(pasted)) ?? pasted),
  );
  const key = keyFromDer(base64(body));
  must(
    key !== undefined,
    field,
    "must be a whole PEM public key on secp256k1, P-192, P-224, P-256, P-384 or P-521",
  );
  return key;
};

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
