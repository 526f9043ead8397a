// One crash game from another site. Any other field is that site's own, and is ignored.
import type { Fields, Shape } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { asGiven, HASH, wellFormed, whole, word } from "../fields/shapes.js";
import { trim } from "../fields/text.js";
import type { CrashGame } from "../protocol/crash.js";
import { KNOWN_CHAINS } from "../protocol/sites/chain.js";
import { crashGamesOf, noSuchGame, SITES } from "../protocol/sites/site.js";
import { multiplier } from "./bet-result.js";
import type { Hints } from "./hints.js";
import { readSite, whichSite } from "./site.js";
import { fieldOf } from "./vocabulary.js";

export function isCrashGame(fields: Fields): boolean {
  return (
    fields.has("gameHash") &&
    !["signature", "proof", "serverSeed", "serverSeedHash"].some((name) => fields.has(name))
  );
}

const saltShape: Shape<string> = (field, value) => {
  const salt = trim(asGiven(field, value));
  must(salt !== "" && Array.from(salt).length <= 256, field, "must have 1 to 256 characters");
  return wellFormed(field, salt);
};

// A site's type is as often "casino" or "multiplayer".
function typeOf(fields: Fields): string {
  const type = fields.ifShaped("type", word) ?? "";
  return crashGamesOf("stake").includes(type) ? type : "crash";
}

export function readCrash(fields: Fields, hints: Hints): CrashGame {
  const gameHash = fields.required("gameHash", HASH);
  const site = readSite(fields, hints);
  if (!site) {
    const sites = SITES.filter((each) => crashGamesOf(each).length > 0);
    throw whichSite(`a crash game needs one of ${sites.join(", ")}`, sites);
  }
  fields.adopt("result", (key) => fieldOf(key) === "crashPoint", multiplier);
  const game = fields.optional("game", word) ?? typeOf(fields);
  const stated = fields.optional("salt", saltShape);
  const gameNumber = fields.optional("gameNumber", whole(1));
  const end = fields.optional("chainEnd", HASH);
  const result = fields.optional("result", multiplier);
  if (!crashGamesOf(site).includes(game)) throw noSuchGame(site);
  must(!end || gameNumber !== undefined, "gameNumber", "is missing, and chainEnd needs it");
  const known = KNOWN_CHAINS.find(
    (chain) =>
      chain.site === site &&
      game === "crash" &&
      // Stake has only one chain, so it needs no number.
      (gameNumber ? gameNumber >= chain.first && gameNumber <= chain.last : site === "stake") &&
      (stated ?? chain.salt) === chain.salt &&
      (end ?? chain.end) === chain.end,
  );
  const salt = stated ?? known?.salt;
  must(
    salt !== undefined,
    "salt",
    "is missing, and this game is on no known chain; give the salt that the site published",
  );
  const chainEnd = end ?? known?.end;
  return { kind: "crash", site, game, gameHash, salt, gameNumber, chainEnd, known, result };
}
