import { Fields } from "./fields/fields.js";
import type { Json } from "./fields/json.js";
import { readPasted } from "./pasted/pasted.js";
import { Refusal } from "./fields/refusal.js";
import { tidyHex } from "./fields/shapes.js";
import type { Round } from "./protocol/schemes.js";
import { receiptCheck } from "./protocol/receipt-check.js";
import { examine, withReceipt, type Examined } from "./protocol/verifier.js";
import type { Hints } from "./reading/hints.js";
import { witness } from "./reading/registration.js";
import { readRound } from "./reading/round.js";
import { uncheckedIn } from "./reading/unchecked.js";
import type { RoundInput, Unreadable, VerifyOptions } from "./types.js";

export interface Unread {
  /** Those that would settle a refusal at `site`. */
  sites?: string[];
  verdict: Unreadable;
  round?: undefined;
}

interface Reading {
  saved?: boolean;
  hints?: Hints;
  /** Takes only the object itself, since the caller goes on to use its other fields. */
  asReply?: boolean;
}

export type Examination = Examined | Unread;

/** The verdict, and with it the round and the recomputed values that the page shows. */
export function examineInput(
  input: RoundInput,
  { trustedKeyIds = [], trustedWitnesses, receipt }: VerifyOptions,
  reading: Reading = {},
): Examination {
  const read = readAlone(input, reading);
  if (!read.round) return read;
  const witnesses = orUnread(() =>
    listed(trustedWitnesses ?? []).map((vkey) => witness("trustedWitnesses", vkey)),
  );
  if (!Array.isArray(witnesses)) return witnesses;
  const alone = examine(read.round, new Set(listed(trustedKeyIds).map(tidyHex)), witnesses);
  if (receipt === undefined || receipt === null) return alone;
  return against(alone, readReceipt(receipt, { saved: true }));
}

// A string is iterable too, and a lone key is an easy slip.
const listed = (keys: Iterable<string>) => (typeof keys === "string" ? [keys] : [...keys]);

export function against(alone: Examined, receipt: { round: Round } | Unread): Examination {
  return receipt.round ? withReceipt(alone, receiptCheck(alone, receipt.round)) : receipt;
}

/**
 * `unchecked` names the values that look like a result and are not checked, in the input's order: at
 * most 10, each of at most 64 printable characters.
 */
export function readInput(
  input: RoundInput,
  reading: Reading = {},
): { round: Round; unchecked: string[] } | Unread {
  return readWith(input, reading, (fields, document) => ({
    round: readRound(fields, reading),
    unchecked: uncheckedIn(document, fields),
  }));
}

// A verdict names nothing as unchecked, so the library does without that search and its code.
function readAlone(input: RoundInput, reading: Reading): { round: Round } | Unread {
  return readWith(input, reading, (fields) => ({ round: readRound(fields, reading) }));
}

function readWith<T>(
  input: RoundInput,
  { asReply }: Reading,
  reader: (fields: Fields, document: Json) => T,
): T | Unread {
  return orUnread(() => {
    if (!asReply) return readPasted(input, reader);
    const fields = Fields.of(input);
    return reader(fields, fields.object);
  });
}

function orUnread<T>(read: () => T): T | Unread {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { code, message: detail, field, sites } = error;
    return {
      ...(sites && { sites }),
      verdict: { verdict: "unreadable", code, detail, ...(field !== undefined && { field }) },
    };
  }
}

/** One that is not `saved` by the player is only a record seen earlier, so no notes in it are theirs. */
export function readReceipt(
  input: RoundInput,
  options: { saved: boolean },
): { round: Round } | Unread {
  const read = readAlone(input, options);
  if (read.round) return read;
  const detail = `The saved receipt is unreadable. ${read.verdict.detail}`;
  return { verdict: { ...read.verdict, detail, field: "receipt" } };
}
