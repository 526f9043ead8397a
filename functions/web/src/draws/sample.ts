import { whole } from "../fields/shapes.js";
import { belowFrom, counted, MOST_RESULTS, readCount, type Kind } from "./draw.js";

export const sample: Kind = {
  parameters: ["of"],
  read(fields) {
    const of = fields.required("of", whole(1));
    const count = readCount(fields, Math.min(of, MOST_RESULTS));
    return {
      type: "sample",
      count,
      choices: of,
      text: `sample ${of} ${count}`,
      // Fisher-Yates that keeps only the entries it has moved, so memory follows count and not of.
      results(blocks) {
        const below = belowFrom(blocks);
        const moved = new Map<number, number>();
        return Array.from({ length: count }, (_, i) => {
          const j = i + below(of - i);
          const picked = moved.get(j) ?? j;
          moved.set(j, moved.get(i) ?? i);
          return picked;
        });
      },
      description: `${counted(count, "number")} from 0 to ${of - 1}, without repeats`,
    };
  },
};
