// The organiser's way back from hidden names. It lives in this page's memory, and nowhere else.
import { parseCsv } from "../../../files/csv.js";
import { hiddenName } from "../../../draws/raffle.js";
import { malformed } from "../../../fields/refusal.js";
import { trim } from "../../../fields/text.js";

const HEADINGS = /^\ufeff?"?published as"?\t"?name"?\s/;

let claimed = new Map<string, string>();

export const isPrivateMap = (text: string) => HEADINGS.test(text);

/** Takes a map in place of the last, unless it names nobody on this game's list. */
export function loadPrivateMap(text: string, gameId: string, listed: string[]): void {
  if (!isPrivateMap(text))
    throw malformed(
      'That is not the file of private names. Its first line has "published as", "name" and "tickets", with tabs between them.',
    );
  const { data } = parseCsv(text.replace(/\r\n?/g, "\n"), "\t");
  const map = new Map(data.map(([code = "", name = ""]) => [trim(code), trim(name)]));
  if (!listed.some((code) => nameIn(map, gameId, code) !== undefined))
    throw malformed("No name in that file fits this raffle. It may be another raffle's.");
  claimed = map;
}

/** The name behind a listed one, if the map has it. Otherwise the listed one. */
export function realName(gameId: string, listed: string): string {
  return nameIn(claimed, gameId, listed) ?? listed;
}

// Anyone can edit the file, so a row counts only if its name gives its code.
function nameIn(map: Map<string, string>, gameId: string, code: string): string | undefined {
  const name = map.get(code);
  return name !== undefined && hiddenName(gameId, name) === code ? name : undefined;
}
