import { Refusal } from "../fields/refusal.js";
import { misspelt } from "../receipt.js";
import { FairdrawError } from "./error.js";

/** Runs `read`, and throws a reader's refusal as the clients' one error, under `code` if given. */
export function checked<T>(read: () => T, code?: string): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new FairdrawError(code ?? error.code, error.message, { field: error.field });
  }
}

/** JSON text, with a bigint as its digits. It refuses a number that JSON would quietly change. */
export function toText(value: unknown): string {
  const text = JSON.stringify(value, (field, member: unknown) => {
    if (typeof member === "number" && !(Math.abs(member) <= Number.MAX_SAFE_INTEGER)) {
      throw new FairdrawError(
        "invalid-field",
        "A number is NaN or over 2^53 - 1. Give a large amount as text or as a bigint.",
        { field: /^[0-9]*$/.test(field) ? undefined : field },
      );
    }
    return typeof member === "bigint" ? String(member) : member;
  });
  // Unescaped, the service could not tell it from bytes that a gateway has replaced.
  return text.replaceAll("\ufffd", "\\ufffd");
}

export function allowOnly(options: object, known: string[]): void {
  const complaint = misspelt(options, known);
  if (complaint !== undefined) throw new FairdrawError("invalid-field", complaint);
}
