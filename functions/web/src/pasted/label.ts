// Columns' headings and dialogs' labels.

import { LINE_BREAK, startsAsJson, trim } from "../fields/text.js";
import { fieldOf } from "../reading/vocabulary.js";

export interface Label {
  /** A round's field, or `mines`, `rows` or `segments`. */
  field: string;
  /** Which seed pair it is about: `active`, `previous`, `next`, or empty if unsaid. */
  pair: string;
}

const lettersOf = (text: string) =>
  text.length > 48 ? "" : text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Undefined for any other text, such as "Next server seed". */
export function labelOf(text: string): Label | undefined {
  const folded = lettersOf(text);
  const [paired, active, rest = folded] =
    /^(?:(active|current)|previous|last)(.*(?:seed|nonce).*)/.exec(folded) ?? [];
  const field = fieldOf(rest);
  return field === "" ? undefined : { field, pair: paired ? (active ? "active" : "previous") : "" };
}

const has = (labels: (Label | undefined)[], field: string) =>
  labels.some((label) => label?.field === field);

/** Each heading's label. Only beside a crash point is "hash" known to be the game's. */
export function labelsOf(headings: string[]): (Label | undefined)[] {
  const labels = headings.map(labelOf);
  return has(labels, "crashPoint") && !has(labels, "gameHash")
    ? headings.map((heading, i) =>
        lettersOf(heading) === "hash" ? labelOf("gameHash") : labels[i],
      )
    : labels;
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

/** The separator by which this line is a table's header, with three known headings or a crash game's two. */
export function separatorOf(line: string): string | undefined {
  // Python's debugger prints a line of source that lists such names.
  if (line.length > 8192 || line.includes(" = ")) return undefined;
  return ["\t", ";", ",", "|"].find((separator) => {
    const labels = labelsOf(line.split(separator));
    return (
      labels.filter(Boolean).length >= 3 || (has(labels, "gameHash") && has(labels, "crashPoint"))
    );
  });
}
