import { MAX, type FullDraw } from "../protocol/round.js";
import { Fields, type Shape } from "./fields.js";
import { JsonObject } from "./json.js";
import { invalid, must, Refusal } from "./refusal.js";
import { anyWhole, listOf, whole, word } from "./shapes.js";

const MOST = 10_000;

const draw: Shape<FullDraw> = (field, value) => {
  must(value instanceof JsonObject, field, "must be an object");
  try {
    return readDraw(new Fields(value));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.code, `${field}.${error.message}`, `${field}.${error.field ?? ""}`);
  }
};

export const draws: Shape<FullDraw[]> = (field, value) => {
  const list = listOf(draw)(field, value);
  must(list.length >= 1 && list.length <= 16, field, "must have 1 to 16 draws");
  must(
    sum(list.map(({ count }) => count)) <= MOST,
    field,
    "must have at most 10000 results in all",
  );
  must(
    sum(list.map((each) => (each.type === "weighted" ? each.weights.length : 0))) <= MOST,
    field,
    "must have at most 10000 weights in all",
  );
  return list;
};

// Unknown fields are refused: ignoring one could change what was meant.
function readDraw(fields: Fields): FullDraw {
  const count = (most: number) => fields.optional("count", whole(1, most)) ?? 1;
  const type = fields.required("type", word);
  switch (type) {
    case "integer": {
      fields.allowOnly("an integer draw", ["type", "min", "max", "count"]);
      const min = fields.required("min", whole());
      return {
        type,
        min,
        max: fields.required("max", whole(min, Math.min(min, 0) + MAX)),
        count: count(MOST),
      };
    }
    case "sample": {
      fields.allowOnly("a sample draw", ["type", "of", "count"]);
      const of = fields.required("of", whole(1));
      return { type, of, count: count(Math.min(of, MOST)) };
    }
    case "weighted": {
      fields.allowOnly("a weighted draw", ["type", "weights", "count"]);
      const weights = fields.required("weights", listOf(anyWhole));
      must(
        weights.every((weight) => weight >= 0) && sum(weights) <= MAX,
        "weights",
        `must each be 0 or more, and add up to at most ${MAX}`,
      );
      const positive = weights.filter((weight) => weight > 0).length;
      must(positive > 0, "weights", "must have at least one weight above 0");
      return { type, weights, count: count(Math.min(positive, 1000)) };
    }
    default:
      throw invalid("type", "must be integer, sample or weighted");
  }
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
