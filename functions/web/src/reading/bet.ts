// One bet from another site. Any other field is that site's own, and is ignored.
import { CASINO } from "../draws/casino.js";
import type { Fields, Shape } from "../fields/fields.js";
import { JsonNumber, type Json } from "../fields/json.js";
import { invalid, must } from "../fields/refusal.js";
import { anyWhole, asWritten, HASH, listOf, text, upTo, whole, word } from "../fields/shapes.js";
import { trim } from "../fields/text.js";
import { mayAssumeRows, type BareBet } from "../protocol/bet.js";
import { fieldInJson, inABet, SIZES } from "./vocabulary.js";

export function isBareBet(fields: Fields): boolean {
  return (
    !fields.has("signature") &&
    !fields.has("proof") &&
    (fields.has("serverSeed") || fields.has("serverSeedHash"))
  );
}

// A seed of digits alone is often pasted without its quotes.
const asGiven: Shape<string> = (field, value) =>
  value instanceof JsonNumber && /^[0-9]+$/.test(value.text) ? value.text : text(field, value);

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

function kindOf(field: string, game: string) {
  const kind = CASINO.get(game);
  if (!kind) throw invalid(field, `must be one of ${[...CASINO.keys()].join(", ")}`);
  return kind;
}

const gameName: Shape<string> = (field, value) => {
  const name = word(field, value);
  kindOf(field, name);
  return name;
};

// From its digits, since 4.39 times 100 is not 439 in a double.
function hundredths(game: string, field: string, value: Json): number {
  const [, units, decimals = ""] =
    /^([0-9]{1,13})(?:\.([0-9]+))? ?[xX×]?$/.exec(asWritten(value)) ?? [];
  must(
    units !== undefined,
    field,
    "must be a plain number with a point and two decimal places, such as 59.67 or 1234.00",
  );
  // Rounding to nine places takes off a float's tail, as in 28.43999999999999.
  const fraction = Math.floor((Number(decimals.padEnd(10, "0").slice(0, 10)) + 5) / 10);
  must(
    game !== "dice" || fraction % 1e7 === 0,
    field,
    "must be a number with at most two decimal places, such as 59.67",
  );
  return Number(units) * 100 + Math.floor(fraction / 1e7);
}

const resultOf =
  (game: string): Shape<number | number[]> =>
  (field, value) => {
    if (Array.isArray(value)) return listOf(whole())(field, value);
    if (game === "dice" || game === "limbo") return [hundredths(game, field, value)];
    return game === "plinko" ? whole()(field, value) : [whole()(field, value)];
  };

function adopt(fields: Fields, field: string, shape: Shape<unknown>, name = field): void {
  fields.adopt(field, (key) => inABet(fieldInJson(key)) === name, shape);
}

function readGame(fields: Fields): string {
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
  must(game === type, "game", "is also given as type, with a different value");
  return game;
}

export function readBet(fields: Fields): BareBet {
  adopt(fields, "clientSeed", asGiven);
  const clientSeed = fields.required("clientSeed", spacedSeed);
  const nonce = fields.required("nonce", whole(0));
  const game = readGame(fields);
  // By limbo's shape, so that a roll with too many places is refused and not passed over.
  adopt(fields, "result", resultOf(game === "dice" ? "limbo" : game));
  adopt(fields, "serverSeed", revealed);
  adopt(fields, "serverSeedHash", HASH);
  for (const [name, size] of SIZES)
    if (size.game === game) adopt(fields, size.field, anyWhole, name);
  const result = fields.optional("result", resultOf(game));
  const serverSeed = fields.optional("serverSeed", trimmedSeed);
  must(serverSeed !== "", "serverSeed", "must have at least one character");
  const bet: BareBet = {
    kind: "bet",
    serverSeed,
    serverSeedHash: fields.optional("serverSeedHash", HASH),
    clientSeed,
    nonce,
    game,
    draw: kindOf("game", game).read(fields, Array.isArray(result) ? result.length : undefined),
    result,
    results: fields.ifShaped("results", listOf(listOf(anyWhole))),
    bulletIndex: fields.ifShaped("bulletIndex", anyWhole),
    rowsAssumed: typeof result === "number" && !fields.has("count"),
  };
  must(
    !bet.rowsAssumed || mayAssumeRows(bet),
    "count",
    "is missing, and the usual 16 rows do not give this slot; give the number of rows",
  );
  return bet;
}
