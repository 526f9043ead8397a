// Columns' headings and dialogs' labels.

import { LINE_BREAK, startsAsJson, trim } from "../fields/text.js";
import { fieldOf } from "../reading/vocabulary.js";

export interface Label {
  /** A round's field, or `mines`, `rows` or `segments`. */
  field: string;
  /** Which seed pair it is about: `active`, `previous`, `next`, or empty if unsaid. */
  pair: string;
}

/** Undefined for any other text, such as "Next server seed". */
export function labelOf(text: string): Label | undefined {
  const folded = text.length > 48 ? "" : text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const [paired, active, rest = folded] =
    /^(?:(active|current)|previous|last)(.*(?:seed|nonce).*)/.exec(folded) ?? [];
  const field = fieldOf(rest);
  return field === "" ? undefined : { field, pair: paired ? (active ? "active" : "previous") : "" };
}

/** Whether a header comes near the top, and before any JSON, which may list names as one does. */
export function isTable(text: string): boolean {
  const isJson = (line: string) => startsAsJson(trim(line));
  const first = text
    .slice(0, 1 << 16)
    .split(LINE_BREAK)
    .find((line) => isJson(line) || separatorOf(line));
  return first !== undefined && !isJson(first);
}

/** The separator by which this line is a table's header, with three known headings. */
export function separatorOf(line: string): string | undefined {
  // Python's debugger prints a line of source that lists such names.
  if (line.length > 8192 || line.includes(" = ")) return undefined;
  return ["\t", ";", ",", "|"].find(
    (separator) => line.split(separator).filter(labelOf).length >= 3,
  );
}
