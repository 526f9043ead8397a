// The plain shapes of a field's value, each with the protocol's limit on it.

import type { Shape } from "./fields.js";
import { JsonNumber, type Json } from "./json.js";
import { invalid, must, type Refusal } from "./refusal.js";
import { trim } from "./text.js";

export const MAX = Number.MAX_SAFE_INTEGER;

export const text: Shape<string> = (field, value) => {
  must(typeof value === "string", field, "must be text, in quotes");
  return value;
};

/** A seed or a salt. One of digits alone is often pasted without its quotes. */
export const asGiven: Shape<string> = (field, value) =>
  value instanceof JsonNumber && /^[0-9]+$/.test(value.text) ? value.text : text(field, value);

/** A value that is itself a name, such as a scheme or a type of draw. */
export const word: Shape<string> = (field, value) => trim(text(field, value)).toLowerCase();

/** Half a surrogate pair has no UTF-8 form, so two different texts would share one hash. */
export const wellFormed: Shape<string> = (field, value) => {
  const result = text(field, value);
  must(
    !/\p{Cs}/u.test(result),
    field,
    "must be well-formed Unicode, but has half of a surrogate pair",
  );
  return result;
};

export function tidyHex(pasted: string): string {
  return trim(pasted).toLowerCase().replace(/^0x/, "");
}

/** Hex of exactly `digits` digits, or of any whole number of bytes. */
export function hex(digits?: number): Shape<string> {
  return (field, value) => {
    const result = tidyHex(text(field, value));
    const wanted = digits ?? result.length - (result.length % 2);
    must(
      result.length === wanted,
      field,
      `must be ${digits ?? "an even number of"} hex digits, but has ${result.length} characters`,
    );
    must(/^[0-9a-f]*$/.test(result), field, "must have only the hex digits 0-9 and a-f");
    return result;
  };
}

export const HASH = hex(64);

export function hasExponent(number: string): boolean {
  return /^-?[0-9]+([.,][0-9]+)?[eE][-+]?[0-9]+$/.test(number);
}

export function lostDigits(field: string): Refusal {
  return invalid(
    field,
    "has an exponent, so it may have lost digits; copy every digit from the original",
  );
}

/** A number's text, in quotes or not; empty for any other value. */
export function asWritten(value: Json): string {
  return value instanceof JsonNumber ? value.text : typeof value === "string" ? trim(value) : "";
}

/** A whole number of any length, from a number or from text, without leading zeros. */
export const digits: Shape<string> = (field, value) => {
  const written = asWritten(value);
  if (hasExponent(written)) throw lostDigits(field);
  must(/^-?[0-9]+$/.test(written), field, "must be a whole number, in plain digits");
  const size = written.replace(/^-?0*/, "");
  return size === "" ? "0" : (written.startsWith("-") ? "-" : "") + size;
};

// Rounding starts only past MAX, and never brings a number back under it.
export function whole(min = -MAX, max = MAX): Shape<number> {
  return (field, value) => {
    const result = Number(digits(field, value));
    must(result >= min && result <= max, field, `must be from ${min} to ${max}`);
    return result;
  };
}

/** A whole number of any size: one that has been rounded equals no result. */
export const anyWhole = whole(-Infinity, Infinity);

export function listOf<T>(item: Shape<T>, most = Infinity): Shape<T[]> {
  return (field, value) => {
    must(Array.isArray(value), field, "must be a list, in [ and ]");
    must(value.length <= most, field, `must have at most ${most} entries`);
    return value.map((each, i) => item(`${field}[${i}]`, each));
  };
}

export const gameId: Shape<string> = (field, value) => {
  const result = text(field, value);
  must(
    /^[A-Za-z0-9][A-Za-z0-9_-]{0,63}$/.test(result),
    field,
    "must be 1 to 64 letters, digits, - or _, starting with a letter or digit",
  );
  return result;
};

/** Well-formed text of at most so many code points. */
export function upTo(most: number): Shape<string> {
  return (field, value) => {
    const result = wellFormed(field, value);
    must(
      result.length <= most || Array.from(result).length <= most,
      field,
      `must have at most ${most} characters`,
    );
    return result;
  };
}

export function line(most: number): Shape<string> {
  return (field, value) => {
    const result = upTo(most)(field, value);
    must(!/\p{Cc}/u.test(result), field, "must have no line break or other control character");
    return result;
  };
}

export const terms = upTo(4000);

export const bets: Shape<string[]> = listOf((field, value) => {
  const result = digits(field, value);
  must(
    /^[0-9]{1,30}$/.test(result),
    field,
    "must be a whole amount, 0 or more, of at most 30 digits",
  );
  return result;
}, 100);
