import { nested, type Fields, type Shape } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { listOf, word } from "../fields/shapes.js";
import { CASINO } from "./casino.js";
import { MOST_RESULTS, sum, type FullDraw, type Kind } from "./draw.js";
import { integer } from "./integer.js";
import { lottery } from "./lottery.js";
import { raffle } from "./raffle.js";
import { sample } from "./sample.js";
import { weighted } from "./weighted.js";

const KINDS = new Map<string, Kind>([
  ...Object.entries({ integer, sample, weighted, lottery, raffle }),
  ...CASINO,
]);

export const draws: Shape<FullDraw[]> = (field, value) => {
  const list = listOf(nested(readDraw))(field, value);
  must(list.length >= 1 && list.length <= 16, field, "must have 1 to 16 draws");
  must(
    sum(list.map(({ count }) => count)) <= MOST_RESULTS,
    field,
    `must have at most ${MOST_RESULTS} results in all`,
  );
  must(
    sum(list.map(({ weights }) => weights?.length ?? 0)) <= 10_000,
    field,
    "must have at most 10000 weights in all",
  );
  must(list.filter((draw) => draw.raffle).length <= 1, field, "must have at most one raffle");
  return list;
};

// Unknown fields are refused: ignoring one could change what was meant.
export function readDraw(fields: Fields, ...more: string[]): FullDraw {
  const type = fields.required("type", word);
  const kind = KINDS.get(type);
  must(kind !== undefined, "type", `must be one of ${[...KINDS.keys()].join(", ")}`);
  fields.allowOnly("this type of draw", ["type", "count", ...more, ...kind.parameters]);
  return kind.read(fields);
}
