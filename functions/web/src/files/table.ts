// The rows of CSV or TSV, each as a round's JSON. A CSV parser cannot go on after a stray quote, so
// it is given one row at a time.
import { malformed } from "../fields/refusal.js";
import { trim } from "../fields/text.js";
import { cellsAsJson, requireNeeded, unreadCell } from "../pasted/cells.js";
import { labelsOf, separatorOf } from "../pasted/label.js";
import { isLikeAResult } from "../reading/vocabulary.js";
import { parseCsv } from "./csv.js";
import { noBetInRow } from "./left-out.js";
import { attempt, type Piece } from "./piece.js";

const MOST_LINES_IN_A_ROW = 1000;
const NO_ROW = /^([-\s,;|:"]*|```[A-Za-z]*\s*)$/;
const SPREAD = /^(bets|draws|results|plays|winners|spares|player.?(hashes|seeds))[./_[]+\d/i;
const REST_OF_KEY =
  /^.*PUBLIC KEY-----(\r?\n[A-Za-z0-9+/=]+$)*(\r?\n-----END PUBLIC KEY-----(\r?\n"?([,;|\t]|$))?)?/m;
const BAD_QUOTE =
  "The row has a quote that is not closed where its cell ends. Mend it, or save the file again from a spreadsheet.";

const count = (line: string, wanted: string) => line.split(wanted).length - 1;

export function* tableRows(text: string): Generator<Piece> {
  // Each keeps its line break, which is part of a cell that spans lines.
  const lines = text.match(/[^\r\n]*(\r\n?|\n|$)/g) ?? [];
  let separator = "";
  // Undefined above the first header, and under one that was refused.
  let headings: string[] | undefined;
  let hasRows = true;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    // Files are often joined with their headers, which need not agree.
    const headed = separator && /[0-9a-f]{16}/i.test(line) ? undefined : separatorOf(line);
    if (headed) {
      separator = headed;
      const found = cells(line, separator);
      const refusal = attempt(() => checkHeader(found));
      headings = refusal === "" ? found : undefined;
      hasRows = refusal !== "";
      if (refusal !== "") yield refusal;
    } else if (headings && !NO_ROW.test(line)) {
      hasRows = true;
      const header = headings;
      const { row, last } = rowFrom(lines, at, separator, header.length);
      at = last;
      yield row ? attempt(() => rowAsJson(header, row)) : malformed(BAD_QUOTE);
    } else if (!separator && /[0-9a-f]{64}/i.test(line)) {
      // Sorting a sheet can move its header down.
      yield malformed(
        "This stands above the table's header, and was not checked. Put the header first.",
      );
    }
  }
  if (!hasRows) yield malformed("The table has no row under its header. Export it again.");
}

/** Undefined unless the text is exactly one row. */
function cells(text: string, delimiter: string): string[] | undefined {
  const row = text.replace(/^\ufeff+|\r?\n$|\r$/g, "");
  const { data, errors } = parseCsv(row, delimiter);
  return errors.length === 0 && data.length === 1 ? data[0] : undefined;
}

/** The row that starts on line `first`, unless its quotes are damaged, and its last line. */
function rowFrom(
  lines: string[],
  first: number,
  separator: string,
  width: number,
): { row?: string[]; last: number } {
  const line = lines[first] ?? "";
  let row = cells(line, separator);
  let last = first;
  if (row) return { row, last };
  for (let quotes = count(line, '"'); quotes % 2 === 1 && last - first < MOST_LINES_IN_A_ROW;)
    quotes += count(lines[++last] ?? "", '"');
  row = cells(lines.slice(first, last + 1).join(""), separator);
  if (row?.length === width) return { row, last };
  // A damaged row that stops at the top of a PEM key also owns the key's other lines.
  const rest = REST_OF_KEY.exec(lines.slice(first, first + 9).join(""));
  return { last: rest?.index === 0 ? first + count(rest[0], "\n") : first };
}

function checkHeader(headings: string[] | undefined): "" {
  if (!headings) throw malformed(BAD_QUOTE);
  if (headings.some((heading) => SPREAD.test(trim(heading))))
    throw malformed(
      "The table spreads a list over several columns. Keep each list in one cell, as JSON, or export the rounds as JSON.",
    );
  requireNeeded(labelsOf(headings).flatMap((label) => label?.field ?? []));
  return "";
}

function rowAsJson(headings: string[], row: string[]): string {
  const labels = labelsOf(headings);
  const other = noBetInRow(
    labels.map((label) => label?.field),
    row,
  );
  if (other !== undefined) return JSON.stringify({ game: other });
  const unclear = "cells than the header, so it is unclear which is which.";
  // After a decimal comma without quotes, what spills over may be only an empty cell.
  const hasDecimalsApart = headings.some(
    (_, i) =>
      /^(result|crashPoint)$/.test(labels[i]?.field ?? "") &&
      (row.length > headings.length || headings[i + 1] === "") &&
      /^\d+,\d+$/.test(row.slice(i, i + 2).join()),
  );
  if (hasDecimalsApart || row.slice(headings.length).some(trim))
    throw malformed(
      `The row has more ${unclear} Put quotes around a cell that holds the separator.`,
    );
  return cellsAsJson(
    headings.flatMap((heading, i) => {
      const label = labels[i];
      if (!label)
        return isLikeAResult(trim(heading)) ? unreadCell(trim(heading), trim(row[i] ?? "")) : [];
      // Quotes after a space, and the formula by which an export keeps Excel from rounding.
      const cell = row[i]?.replace(/^(?:=| +)"([^"]*)" *$/, "$1");
      if (cell === undefined)
        throw malformed(`The row has fewer ${unclear} Give every cell, even an empty one.`);
      // The spaces around signed text or a client seed may be part of it, unless the heading shows
      // them to be padding.
      const exact =
        (/^(terms|alpha)$/.test(label.field) ||
          (label.field === "clientSeed" && trim(cell) !== "")) &&
        heading === trim(heading);
      return { ...label, name: heading, value: exact ? cell : trim(cell) };
    }),
  );
}
