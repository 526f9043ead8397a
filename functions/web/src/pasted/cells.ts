// Writes a table's row or a dialog's values as a round's JSON, so that one reader judges them all.
import { CASINO } from "../draws/casino.js";
import { parse } from "../fields/json.js";
import { invalid, malformed, must, Refusal } from "../fields/refusal.js";
import { hasExponent, lostDigits } from "../fields/shapes.js";
import { notText, trim, UNDECODABLE } from "../fields/text.js";
import { crashGamesOf } from "../protocol/sites/site.js";
import { MOST_UNCHECKED } from "../reading/unchecked.js";
import { drawOf, inABet, SIZES } from "../reading/vocabulary.js";
import type { Label } from "./label.js";
import { GROUPED, typedResult, typedWhole } from "./typed-result.js";

export interface Cell extends Label {
  /** Its heading or label, as it was written. */
  name: string;
  value: string;
}

/** A value that looks like a result, under a name that stands for no field. */
export const unreadCell = (name: string, value: string): Cell => ({
  field: "",
  pair: "",
  name,
  value,
});

const WHOLE =
  /^(nonce|count|of|chambers|bulletIndex|version|timestamp|revealBy|beaconRound|playCount|gameNumber)$/;
const FLAT_LIST = /^(bets|playerHashes|playerSeeds)$/;
const OTHER_LIST = /^(draws|results|winners|spares|plays|shown)$/;
const NOTHING: Record<string, RegExp> = {
  serverSeed:
    /^([-–—*•?.]+|\\N|\W*(n\/a|null|none|nan|undefined|active|hidden|pending|not available)\W*)$|unrevealed|(not|n['’]t|be) (yet |been )*(revealed|shown)|\brotate\b/i,
  result: /^(win|won|loss|lose|lost)$/i,
};

const isBet = (fields: string[]) => !fields.includes("proof") && !fields.includes("signature");

export const isCrash = (fields: string[]) =>
  isBet(fields) &&
  fields.includes("gameHash") &&
  !fields.includes("serverSeed") &&
  !fields.includes("serverSeedHash");

// Some sites' ids are no numbers, and "Game: #123" is one.
function inACrashGame({ field, value }: Cell): string {
  if (/^game(Id)?$/.test(field) && /^#?\d[\d.,' \u00a0\u202f]{0,24}$/.test(value))
    return "gameNumber";
  return field === "crashPoint" ? "result" : field === "type" ? "game" : field;
}

/** Whether a cell stands for a seed or a hash that the site does not show. */
export const isPlaceholder = (value: string) =>
  !isStated({ ...unreadCell("", value), field: "serverSeed" });

/** Refuses a set of fields that can be neither a round nor a bet. */
export function requireNeeded(fields: string[]): void {
  if (!isBet(fields) || isCrash(fields)) return;
  const has = (field: string) => fields.includes(field);
  const ofRound = has("chambers") ? "proof" : "signature";
  const needed =
    has("serverSeed") || has("serverSeedHash")
      ? ["clientSeed", "nonce", has("type") ? "type" : "game"]
      : [has("publicKey") ? ofRound : "serverSeed"];
  for (const field of needed)
    must(
      has(field),
      field,
      "is missing; give it under that label, on a line or in a column of its own",
    );
}

export const isGame = (text: string) =>
  [...CASINO.keys(), ...crashGamesOf("stake")].includes(drawOf(text.toLowerCase()));
const isList = (field: string, value: string) =>
  value.startsWith("[") && (FLAT_LIST.test(field) || OTHER_LIST.test(field));

// A site's "Type" is as often "Single" or "Casino".
const isStated = ({ field, value }: Cell) =>
  field === "type"
    ? isGame(value)
    : field !== "" && value !== "" && (value.length > 256 || !NOTHING[field]?.test(value));

export function cellsAsJson(all: Cell[]): string {
  const cells = all.filter(isStated);
  // Escaping could make them six times as long.
  const length = cells.reduce(
    (sum, { field, value }) => sum + (isList(field, value) ? 0 : value.length),
    0,
  );
  if (cells.length > 1000 || length > 1 << 18)
    throw new Refusal(
      "too-large",
      "These values are more than any one round has. Give one round's at a time.",
    );
  const pairs = new Set(cells.map(({ pair }) => pair).filter(Boolean));
  if (pairs.size > 1 || pairs.has("next"))
    throw malformed(
      "These are the seeds of two pairs, or of the next one. Give only those of the bet's own pair.",
    );
  const fields = cells.map(({ field }) => field);
  requireNeeded(fields);
  const bet = isBet(fields);
  const crash = isCrash(fields);
  const game =
    cells.find(({ field }) => field === "game" || field === "type")?.value.toLowerCase() ?? "";
  const unread = new Set<string>();
  const members = all.flatMap((cell) => {
    const { value } = cell;
    let field = crash ? inACrashGame(cell) : cell.field;
    const stated = isStated(cell);
    if (stated && value.includes(UNDECODABLE)) throw notText();
    if (field === "" || field === "crashPoint" || (field === "result" && !(stated && bet))) {
      const name = cell.name.replace(/^[^A-Za-z]+|[^A-Za-z0-9)]+$/g, "");
      if (value === "" || unread.size === MOST_UNCHECKED || unread.has(name)) return [];
      unread.add(name);
      // Inside a nameless object no reader takes it for a field, and it is named as unchecked.
      return `"":{${JSON.stringify(name)}:true}`;
    }
    if (!stated) return [];
    const size = SIZES.get(field);
    if (size) {
      if (size.game !== game) return [];
      field = size.field;
    } else if (bet) {
      // A site's version is its own, and a bet has only one hash and one result.
      if (field === "version") return [];
      field = field === "results" && !value.startsWith("[[") ? "result" : inABet(field);
    }
    return `"${field}":${isList(field, value) ? list(field, value) : JSON.stringify(plain(field, value, crash ? "limbo" : game))}`;
  });
  return `{${members.join()}}`;
}

function plain(field: string, value: string, game: string): string | string[] {
  // The round's reader passes over results of another shape, and these would go unchecked.
  must(field !== "results", field, "must be a list of lists, in [[ and ]]");
  if (value.length > 16_384) return value;
  if (/^(server|client)Seed$/.test(field) && value.includes("E+") && hasExponent(trim(value)))
    throw lostDigits(field);
  must(
    field !== "alpha" || value.length <= 16 || !/^\d+[.,\s][\d.,\s]*\d$/.test(value),
    field,
    "is formatted as a number, so it may have lost digits",
  );
  // "100,250" is one bet or two, and "1,000; 2,000" is not four.
  if (FLAT_LIST.test(field))
    return value.split(
      (GROUPED.test(value) && !value.includes(" ")) || /[;|]/.test(value) ? /[;|]/ : /[\t-\r ,]+/,
    );
  if (field === "result") return typedResult(game, value);
  if (field === "alpha" && value.startsWith("fairdraw/")) return value.replaceAll("\r\n", "\n");
  return WHOLE.test(field)
    ? typedWhole(field === "gameNumber" ? value.replace(/^#/, "") : value)
    : value;
}

function list(field: string, value: string): string {
  // As pandas writes a list: Python takes single quotes only around text that has none.
  const json = /["\\]/.test(value) ? value : value.replaceAll("'", '"');
  try {
    parse(json);
    return json;
  } catch {
    throw invalid(field, "must be a whole list in JSON, in [ and ]");
  }
}
