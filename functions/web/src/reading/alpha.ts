import { bytesToHex } from "@noble/hashes/utils.js";
import { signs, type Key } from "../protocol/keys.js";
import { textToHex } from "../protocol/statement.js";
import type { Fields, Shape } from "../fields/fields.js";
import { JsonNumber } from "../fields/json.js";
import { insideBytesLiteral, unescapeBytes } from "./python.js";
import { must } from "../fields/refusal.js";
import { digits, hasExponent, hex, lostDigits, wellFormed } from "../fields/shapes.js";
import { trim } from "../fields/text.js";

const alphaText: Shape<string> = (field, value) =>
  value instanceof JsonNumber ? digits(field, value) : wellFormed(field, value);

/**
 * A classic alpha's bytes in hex. It may be any bytes, so white space or `b'…'` around it could be
 * meant literally; the reading that the proof signs is the one taken.
 */
export function classicAlphaHex(round: Fields, key: Key, proof: string): string | undefined {
  const given = round.optional("alphaHex", hex());
  const meant = (reading: string) =>
    given === undefined ? signs(key, reading, proof) : reading === given;
  const alpha = round.optional("alpha", (field, value) => choose(alphaText(field, value), meant));
  must(
    alpha === undefined || given === undefined || alpha === given,
    "alphaHex",
    "must be the bytes of alpha when both are given",
  );
  return alpha ?? given;
}

function choose(written: string, meant: (reading: string) => boolean): string {
  const trimmed = trim(written);
  const literal = textToHex(written);
  const readings = new Set([literal, textToHex(trimmed)]);
  const inside = insideBytesLiteral(trimmed);
  if (inside !== undefined) readings.add(bytesToHex(unescapeBytes(inside)));
  const rounded = trimmed.includes("+") && hasExponent(trimmed);
  if (readings.size === 1 && !rounded) return literal;
  const reading = [...readings].find(meant);
  if (reading === undefined && rounded) throw lostDigits("alpha");
  return reading ?? literal;
}

/** An alpha that is a statement, which always ends in exactly one line break. */
export const statementAlpha: Shape<string> = (field, value) => {
  const written = trim(alphaText(field, value));
  const inside = insideBytesLiteral(written);
  return `${inside === undefined ? written : trim(new TextDecoder().decode(unescapeBytes(inside)))}\n`;
};
