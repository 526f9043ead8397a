import Papa from "papaparse";

/** The rows of a text whose lines end in LF. The bundles hold no other part of Papa Parse. */
export function parseCsv(text: string, delimiter: string): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: "\n" }).parse(text, 0, false) as Papa.ParseResult<
    string[]
  >;
}
