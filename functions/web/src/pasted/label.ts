// Columns' headings and dialogs' labels. JSON gets none of these other names: there an unknown field
// is ignored, and a released round keeps its verdict.

export interface Label {
  /** A round's field, or `mines`, `rows` or `segments`. */
  field: string;
  /** Which seed pair it is about: `active`, `previous`, or empty if unsaid. */
  pair: string;
}

// Each field's own name, and after it any others.
const NAMES = [
  "serverSeed unhashedserverseed serverseedunhashed revealedserverseed serverseedrevealed",
  "serverSeedHash hashedserverseed serverseedhashed serverseedsha256 serverseedsha256hash serverseedhashsha256 hashofserverseed hashoftheserverseed serverhash",
  "clientSeed playerseed userseed yourseed yourclientseed",
  "game gametype gamename",
  "result outcome roll rolled rollresult diceroll gameresult finalresult",
  "mines minecount minescount numberofmines",
  "chambers revolverchambers revolversize",
  "alpha alphainputmessage alpharawtimestampebets",
  "publicKey publickeypem",
  ..."nonce type count of rows segments alphaHex proof seed salt seedHash seedHashAlgorithm beta bulletIndex bulletIndexHash version gameId scheme timestamp revealBy terms bets keyId signature draws houseHash houseSeed playerHashes playerSeeds beaconRound beaconSignature results winners spares slipKey playCount head slip plays shown".split(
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

/** The separator by which this line is a table's header, with three known headings. */
export function separatorOf(line: string): string | undefined {
  // Python's debugger prints a line of source that lists such names.
  if (line.length > 8192 || line.includes(" = ")) return undefined;
  return ["\t", ";", ",", "|"].find(
    (separator) => line.split(separator).filter(labelOf).length >= 3,
  );
}
