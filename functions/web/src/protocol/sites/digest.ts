// Hashes in hex, and the numbers that other sites' formulas read from them.
import { hmac } from "@noble/hashes/hmac.js";
import { sha256, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { utf8 } from "../../fields/text.js";

type Data = string | Uint8Array;
const bytes = (data: Data) => (typeof data === "string" ? utf8(data) : data);

export const m256 = (key: Data, message: Data) =>
  bytesToHex(hmac(sha256, bytes(key), bytes(message)));
export const m512 = (key: Data, message: Data) =>
  bytesToHex(hmac(sha512, bytes(key), bytes(message)));
export const h256 = (data: Data) => bytesToHex(sha256(bytes(data)));
export const h512 = (data: Data) => bytesToHex(sha512(bytes(data)));

/** Each aligned group of so many digits, as a number. At most 13 digits are exact. */
export const groups = (digest: string, digits: number) =>
  Array.from({ length: digest.length / digits }, (_, i) =>
    parseInt(digest.slice(i * digits, (i + 1) * digits), 16),
  );

/** The protocol's `w`. */
export const word = (digest: string) => parseInt(digest.slice(0, 8), 16);

/** The protocol's `X`. */
export const fraction = (digest: string) => parseInt(digest.slice(0, 13), 16) / 2 ** 52;

/** The first group that is under `bound`, mod `choices`; or nothing, if none is. */
export const firstUnder = (digest: string, digits: number, bound: number, choices: number) =>
  groups(digest, digits)
    .filter((group) => group < bound)
    .slice(0, 1)
    .map((group) => group % choices);

/** The protocol's `L`, mod `choices`. */
export const lucky = (digest: string, choices = 10_000) => firstUnder(digest, 5, 1e6, choices);
