// One bet from another site. Any other field is that site's own, and is ignored.
import { CASINO } from "../draws/casino.js";
import { nested, type Fields, type Shape } from "../fields/fields.js";
import { JsonObject } from "../fields/json.js";
import { invalid, must } from "../fields/refusal.js";
import { anyWhole, asGiven, HASH, listOf, text, upTo, whole, word } from "../fields/shapes.js";
import { trim } from "../fields/text.js";
import { mayAssumeRows, type BareBet } from "../protocol/bet.js";
import { MOST_PLINKO_ROWS } from "../protocol/sites/bet-formulas.js";
import { gamesOf, hashOf, noSuchGame, placesOf } from "../protocol/sites/site.js";
import { readResult, resultOf } from "./bet-result.js";
import { withNoSite } from "./siteless-bet.js";
import type { Hints } from "./hints.js";
import { readSite } from "./site.js";
import { drawOf, fieldInJson, inABet, SIZES } from "./vocabulary.js";

export function isBareBet(fields: Fields): boolean {
  return (
    !fields.has("signature") &&
    !fields.has("proof") &&
    (fields.has("serverSeed") || fields.has("serverSeedHash"))
  );
}

const trimmedSeed: Shape<string> = (field, value) => upTo(256)(field, trim(asGiven(field, value)));

// White space that would put it over the limit cannot be part of it.
const spacedSeed: Shape<string> = (field, value) => {
  const trimmed = trimmedSeed(field, value);
  const given = asGiven(field, value);
  return Array.from(trimmed).length + given.length - trimmed.length > 256 ? trimmed : given;
};

// A seed is any text, but under another name a word or a flag says that it is still hidden.
const revealed: Shape<void> = (field, value) => {
  must(/^[0-9A-Za-z]{16,}$/.test(trim(asGiven(field, value))), field, "is no seed");
};

const clientSeedShape: Shape<string> = (field, value) =>
  (value instanceof JsonObject ? nested((pair) => pair.required("seed", spacedSeed)) : spacedSeed)(
    field,
    value,
  );

function hashIn(pair: Fields): string | undefined {
  pair.adopt("seedHash", (key) => key === "hash", HASH);
  return pair.optional("seedHash", HASH);
}

const seedAndHash: Shape<(string | undefined)[]> = (field, value) =>
  value instanceof JsonObject
    ? nested((pair) => [pair.optional("seed", trimmedSeed), hashIn(pair)])(field, value)
    : [trimmedSeed(field, value), undefined];

function kindOf(field: string, game: string, site = "stake") {
  const kind = CASINO.get(drawOf(game));
  if (kind) return kind;
  throw site === "stake"
    ? invalid(field, `must be one of ${gamesOf(site).join(", ")}`)
    : noSuchGame(site);
}

function adopt(fields: Fields, field: string, shape: Shape<unknown>, name = field): void {
  fields.adopt(field, (key) => inABet(fieldInJson(key)) === name, shape);
}

function readGame(fields: Fields, site: string | undefined): string {
  const gameName: Shape<string> = (field, value) => {
    const name = word(field, value);
    kindOf(field, name, site);
    return name;
  };
  adopt(fields, "game", gameName);
  const game = fields.optional("game", gameName);
  if (game === undefined) {
    if (fields.has("type")) return fields.required("type", (_, value) => gameName("game", value));
    // So that an unknown game is refused as one, under any name.
    adopt(fields, "game", text);
    return fields.required("game", gameName);
  }
  // A site's type is as often "casino" or "single".
  const type = fields.ifShaped("type", gameName) ?? game;
  must(drawOf(game) === drawOf(type), "game", "is also given as type, with a different value");
  return game;
}

function readSeeds(fields: Fields, hints: Hints): Pick<BareBet, "serverSeed" | "serverSeedHash"> {
  const [seed, inner] = fields.optional("serverSeed", seedAndHash) ?? [];
  must(seed !== "", "serverSeed", "must have at least one character");
  const hash = fields.optional("serverSeedHash", HASH) ?? inner;
  must(hash === (inner ?? hash), "serverSeedHash", "is given twice, with different values");
  const revealedSince = hash && hints.seedOf?.(hash);
  return { serverSeed: seed ?? revealedSince, serverSeedHash: hash };
}

export function readBet(fields: Fields, hints: Hints): BareBet {
  const named = readSite(fields, hints);
  adopt(fields, "clientSeed", asGiven);
  const clientSeed = fields.required("clientSeed", clientSeedShape);
  const nonce = fields.required("nonce", whole(0));
  const gameName = readGame(fields, named);
  const game = drawOf(gameName);
  // By limbo's shape, so that a roll with too many places is refused and not passed over.
  adopt(fields, "result", resultOf(game === "dice" ? "limbo" : game));
  adopt(fields, "serverSeed", revealed);
  adopt(fields, "serverSeedHash", HASH);
  for (const [name, size] of SIZES)
    if (size.game === game) adopt(fields, size.field, anyWhole, name);
  const seeds = readSeeds(fields, hints);
  const as = (site?: string) => {
    const result = readResult(fields, game, game !== gameName, placesOf(site ?? "stake", game));
    return checked({
      kind: "bet",
      site,
      ...seeds,
      clientSeed,
      nonce,
      game,
      draw: kindOf("game", game).read(fields, Array.isArray(result) ? result.length : undefined),
      result,
      results: fields.ifShaped("results", listOf(listOf(anyWhole))),
      bulletIndex: fields.ifShaped("bulletIndex", anyWhole),
      rowsAssumed: typeof result === "number" && !fields.has("count"),
    });
  };
  return named ? as(named) : withNoSite(game, as);
}

function checked(bet: BareBet): BareBet {
  const { site = "stake", game, draw, serverSeed } = bet;
  if (site !== "stake") {
    if (!gamesOf(site).includes(game)) throw noSuchGame(site);
    const most = game === "plinko" ? MOST_PLINKO_ROWS : 1;
    must(draw.count <= most, "count", `must be from 1 to ${most}`);
    must(
      !serverSeed || !!hashOf(site, serverSeed),
      "serverSeed",
      `must be hex in a bet of ${site}`,
    );
  }
  must(
    !bet.rowsAssumed || mayAssumeRows(bet),
    "count",
    "is missing, and the usual 16 rows do not give this slot; give the number of rows, and the slot if this is a payout",
  );
  return bet;
}
