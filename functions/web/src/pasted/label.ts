// Columns' headings and dialogs' labels. JSON gets none of these other names: there an unknown field
// is ignored, and a released round keeps its verdict.

import { LINE_BREAK, startsAsJson, trim } from "../fields/text.js";

export interface Label {
  /** A round's field, or `mines`, `rows` or `segments`. */
  field: string;
  /** Which seed pair it is about: `active`, `previous`, `next`, or empty if unsaid. */
  pair: string;
}

// Each field's own name, and after it any others.
const NAMES = [
  "serverSeed unhashedserverseed serverseedunhashed revealedserverseed serverseedrevealed",
  "serverSeedHash hashedserverseed serverseedhashed serverseedsha256 serverseedsha256hash serverseedhashsha256 hashofserverseed hashoftheserverseed serverhash hashedseed hashedserverseedsha256",
  "clientSeed playerseed userseed yourseed yourclientseed",
  "game gametype gamename",
  "result outcome roll rolled rollresult diceroll gameresult finalresult diceresult betresult rollednumber yourroll yourolled winningnumber",
  "mines minecount minescount numberofmines",
  "chambers revolverchambers revolversize",
  "alpha alphainputmessage alpharawtimestampebets",
  "publicKey publickeypem",
  "rows numberofrows",
  ..."nonce type count of segments alphaHex proof seed salt seedHash seedHashAlgorithm beta bulletIndex bulletIndexHash version gameId scheme timestamp revealBy terms bets keyId signature draws houseHash houseSeed playerHashes playerSeeds beaconRound beaconSignature results winners spares slipKey playCount head slip plays shown".split(
    " ",
  ),
].map((entry) => entry.split(" "));

const FIELDS = new Map(
  NAMES.flatMap((names) => names.map((name) => [name.toLowerCase(), names[0]])),
);

/** Undefined for any other text, such as "Next server seed". */
export function labelOf(text: string): Label | undefined {
  const folded = text.length > 48 ? "" : text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const [paired, active, rest = folded] =
    /^(?:(active|current)|previous|last)(.*(?:seed|nonce).*)/.exec(folded) ?? [];
  const field = FIELDS.get(rest);
  return field === undefined
    ? undefined
    : { field, pair: paired ? (active ? "active" : "previous") : "" };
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
