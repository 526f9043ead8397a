import { must } from "../fields/refusal.js";
import { anyWhole, listOf, MAX } from "../fields/shapes.js";
import { belowFrom, counted, readCount, sum, type Kind } from "./draw.js";

export const weighted: Kind = {
  parameters: ["weights"],
  read(fields) {
    const weights = fields.required("weights", listOf(anyWhole));
    must(
      weights.every((weight) => weight >= 0) && sum(weights) <= MAX,
      "weights",
      `must each be 0 or more, and add up to at most ${MAX}`,
    );
    const positive = weights.filter((weight) => weight > 0).length;
    must(positive > 0, "weights", "must have at least one weight above 0");
    const count = readCount(fields, Math.min(positive, 1000));
    return {
      type: "weighted",
      count,
      text: `weighted ${weights.join(",")} ${count}`,
      results(blocks) {
        const below = belowFrom(blocks);
        const left = [...weights];
        return Array.from({ length: count }, () => {
          const t = below(sum(left));
          let running = 0;
          const index = left.findIndex((weight) => (running += weight) > t);
          left[index] = 0;
          return index;
        });
      },
      description: `${counted(count, "pick")} by weight, among entries 0 to ${weights.length - 1}`,
      label: (index) => `Entry ${index} (weight ${weights[index] ?? 0})`,
      choices: positive,
      weights,
    };
  },
};
