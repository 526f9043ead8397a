// Names what was given instead of a round, and what to do next.
import { Fields } from "../fields/fields.js";
import type { JsonObject } from "../fields/json.js";
import { malformed, type Refusal } from "../fields/refusal.js";
import { asWritten } from "../fields/shapes.js";
import { LINE_BREAK, notText, UNDECODABLE } from "../fields/text.js";
import { isTable } from "./label.js";

type Mistake = [sign: RegExp, advice: string];

const VERDICT =
  "This is a verdict, not a round: anyone can write one. Check the game's own record, or its link.";
const KEY =
  "This is a key, not a round. Give the game's record here, and keys to fairdraw verify --key.";
const AMID_TEXT =
  "This has JSON inside other text, or only part of it. Copy one round at a time, from its first { to its last }.";
const CRASH: Mistake = [
  /\b(game.?hash|terminating.?hash|hash.?chain|crash.?point|busted.?at)\b/i,
  "This looks like a crash game, but its hash is not named. Give site, gameHash, salt and result, or label them Site, Game hash, Salt and Crash point. Any other bet needs serverSeed, clientSeed, nonce and game.",
];

/* eslint-disable no-control-regex -- these files begin with control characters */
const FILES: Mistake[] = [
  [
    /^\x1f[\0\ufffd]/,
    "This is compressed with gzip, which only the page and fairdraw verify read, and only as a whole file. Unpack it first.",
  ],
  [/^PK\x03\x04|\0ustar/, "This is a workbook or an archive. Save the sheet as CSV, or unpack it."],
  [
    /^(%PDF-|\{\\rtf|.PNG\r?\n)|JFIF\0|Exif\0/,
    "This is a document or a picture. Copy the values as text instead.",
  ],
  [
    /^<(!doctype|html|head|body|\?xml)/i,
    "This is a web page, not a round. Open the game's link, or download its record.",
  ],
];
/* eslint-enable no-control-regex */

const TEXTS: Mistake[] = [
  [/^(VERIFIED|CONSISTENT|PENDING|VOID|FAILED)\b/, VERDICT],
  CRASH,
  [/\{\s*\\?"|^"\w+"\s*:/, AMID_TEXT],
  [/PRIVATE KEY/, "This is a private key. Keep it secret, and give the game's record instead."],
  [/PUBLIC KEY/, KEY],
  [
    /https?:\/\//i,
    "This holds a link, not a round. Open it in a browser, or give the link itself to fairdraw verify.",
  ],
  [
    /^(\w+ ?[:=])?[\s"]*(0x)?[0-9a-f]{32}[0-9a-fx\s",]*$/i,
    "This is a lone hash, seed or id, which cannot be checked by itself. Give the game's whole record or its link, or a bet's server seed, client seed, nonce and game.",
  ],
];

const start = (text: string) => text.slice(0, 4096);
const adviceFor = (text: string, mistakes: Mistake[]) =>
  mistakes.find(([sign]) => sign.test(start(text)))?.[1];

/** Refuses a kind of file that holds no round as text, JSON amid other text, or a table. */
export function refuseOtherFormats(text: string): void {
  const advice = adviceFor(text, FILES);
  if (advice !== undefined) throw malformed(advice);
  // Labelled values beside it must not be read in its place.
  if (text.split(LINE_BREAK).some((line) => /^[^\p{L}\p{N}{]*\{/u.test(line)))
    throw malformed(AMID_TEXT);
  if (isTable(text))
    throw malformed(
      "This is a table in CSV or TSV, which is not read here. Give the file to the page or to fairdraw verify, or send one round as JSON.",
    );
}

/** For text that is neither JSON nor labelled. */
export function mistakeInText(text: string): Refusal {
  if (text.includes(UNDECODABLE)) return notText();
  return malformed(
    adviceFor(text, TEXTS) ??
      "This is not a round: it is not one valid JSON value, a table with a header, or a bet's labelled values. Give the game's whole record, or lines such as \"Server seed: ...\".",
  );
}

/** For an object that holds no round. Undefined if it is one with a part missing. */
export function mistakeInObject(object: JsonObject): string | undefined {
  const fields = new Fields(object);
  const has = (...names: string[]) => names.some((name) => fields.has(name));
  if (has("verdict")) return VERDICT;
  if (has("publicKey") && has("gameId", "chambers", "alpha", "draws")) return undefined;
  if (has("publicKey", "keys")) return KEY;
  if (
    object.members.some(([name]) => CRASH[0].test(start(name))) ||
    (has("hash") && has("salt", "multiplier", "crash", "bust"))
  )
    return CRASH[1];
  if (has("code", "error", "errors", "message", "errorMessage")) {
    // Only a word in the form of the API's codes, so that no secret is echoed.
    const code = object.members
      .map(([name, value]) => (name === "code" ? asWritten(value) : ""))
      .find((word) => /^[A-Za-z_-]{1,24}$/.test(word));
    return `This is an error reply${code ? ` (${code})` : ""}, not a round. Check the game's link, and fetch it again.`;
  }
  if (has("games"))
    return "This lists no game's whole record. Give each game's link, or the output of fairdraw export.";
  return has("gameId")
    ? "This names a game but has no publicKey or signature, so it is not the whole round. Give the game's link, or its record from GET /games/{id}."
    : "publicKey is missing, and so is serverSeed, so this holds no round and no bet. Give the game's whole record, or a bet's serverSeed, clientSeed, nonce and game.";
}
