import { MAX, whole } from "../fields/shapes.js";
import { belowFrom, counted, MOST_RESULTS, readCount, type Kind } from "./draw.js";

export const integer: Kind = {
  parameters: ["min", "max"],
  read(fields) {
    const min = fields.required("min", whole());
    const max = fields.required("max", whole(min, Math.min(min, 0) + MAX));
    const count = readCount(fields, MOST_RESULTS);
    return {
      type: "integer",
      count,
      choices: max - min + 1,
      text: `integer ${min} ${max} ${count}`,
      results(blocks) {
        const below = belowFrom(blocks);
        return Array.from({ length: count }, () => min + below(max - min + 1));
      },
      description: `${counted(count, "number")} from ${min} to ${max}`,
    };
  },
};
