// One bet from another site. Any other field is that site's own, and is ignored.
import { CASINO } from "../draws/casino.js";
import type { Fields, Shape } from "../fields/fields.js";
import { JsonNumber } from "../fields/json.js";
import { must } from "../fields/refusal.js";
import { anyWhole, asWritten, HASH, listOf, text, upTo, whole, word } from "../fields/shapes.js";
import { trim } from "../fields/text.js";
import type { BareBet } from "../protocol/bet.js";

export function isBareBet(fields: Fields): boolean {
  return (
    !fields.has("signature") &&
    !fields.has("proof") &&
    (fields.has("serverSeed") || fields.has("serverSeedHash"))
  );
}

// A seed of digits alone is often pasted without its quotes.
const seed: Shape<string> = (field, value) =>
  upTo(256)(
    field,
    value instanceof JsonNumber && /^[0-9]+$/.test(value.text)
      ? value.text
      : trim(text(field, value)),
  );

// From its digits, since 4.39 times 100 is not 439 in a double.
const hundredths: Shape<number> = (field, value) => {
  const [, units, decimals = ""] =
    /^([0-9]{1,13})(?:\.([0-9]{1,2}))? ?[xX×]?$/.exec(asWritten(value)) ?? [];
  must(
    units !== undefined,
    field,
    "must be a number with at most two decimal places, such as 59.67",
  );
  return Number(units + decimals.padEnd(2, "0"));
};

export function readBet(fields: Fields): BareBet {
  const clientSeed = fields.required("clientSeed", seed);
  const nonce = fields.required("nonce", whole(0));
  const type = fields.optional("type", word);
  const game = fields.optional("game", word) ?? type;
  must(game !== undefined, "game", "is missing");
  must(game === (type ?? game), "game", "is also given as type, with a different value");
  const kind = CASINO.get(game);
  must(kind !== undefined, "game", `must be one of ${[...CASINO.keys()].join(", ")}`);
  const result = fields.optional("result", (field, value) => {
    if (Array.isArray(value)) return listOf(whole())(field, value);
    if (game === "dice" || game === "limbo") return [hundredths(field, value)];
    return game === "plinko" ? whole()(field, value) : [whole()(field, value)];
  });
  const serverSeed = fields.optional("serverSeed", seed);
  must(serverSeed !== "", "serverSeed", "must have at least one character");
  return {
    kind: "bet",
    serverSeed,
    serverSeedHash: fields.optional("serverSeedHash", HASH),
    clientSeed,
    nonce,
    game,
    draw: kind.read(fields, Array.isArray(result) ? result.length : undefined),
    result,
    results: fields.ifShaped("results", listOf(listOf(anyWhole))),
    bulletIndex: fields.ifShaped("bulletIndex", anyWhole),
  };
}
