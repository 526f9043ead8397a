// What sites call each field. A name means the same in JSON, in a table and in a dialog.

/** Names that are one game's `count` or `of`, and mean nothing in any other. */
export const SIZES = new Map([
  ["mines", { game: "mines", field: "count" }],
  ["rows", { game: "plinko", field: "count" }],
  ["segments", { game: "wheel", field: "of" }],
]);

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
  "crashPoint bustedat",
  ..."nonce type count of segments alphaHex proof seed salt seedHash seedHashAlgorithm beta bulletIndex bulletIndexHash version gameId scheme timestamp revealBy terms bets keyId signature draws houseHash houseSeed playerHashes playerSeeds beaconRound beaconSignature results winners spares slipKey playCount head slip plays shown site gameHash gameNumber chainEnd".split(
    " ",
  ),
].map((entry) => entry.split(" "));

const FIELDS = new Map(
  NAMES.flatMap((names) => names.map((name) => [name.toLowerCase(), names[0]])),
);

const LIKE_A_RESULT =
  /(result|outcome|multiplier|payout|winner|^spare|^roll|^slot|^pocket|^drawn|^winningnumber|^mineposition|^bulletindex|crashpoint|bustedat)(value|number|amount|index|x)?s?$/;

/** For a name in lower case with no separators: its field, one of `SIZES`, or empty. */
export const fieldOf = (folded: string) => FIELDS.get(folded) ?? "";

/** The draw of a game whose name is in lower case. These three are dealt from an endless deck. */
export const drawOf = (game: string) => (/^(baccarat|blackjack|hilo)$/.test(game) ? "cards" : game);

/** As `fieldOf`, in a bet's JSON. There `outcome` is too often a flag for a win. */
export const fieldInJson = (folded: string) => (folded === "outcome" ? "" : fieldOf(folded));

/** A bet has only one hash, so a classic round's name for another is that one too. */
export const inABet = (field: string) => (field === "seedHash" ? "serverSeedHash" : field);

/** Whether a reader might take what stands under this name for the game's result. */
export function isLikeAResult(name: string): boolean {
  return (
    name.length <= 64 &&
    [name, name.replace(/\(.*/s, "")].some((words) => {
      const letters = words.replace(/[^A-Za-z]/g, "").toLowerCase();
      return fieldOf(letters) === "result" || LIKE_A_RESULT.test(letters);
    })
  );
}
