import { whole } from "../fields/shapes.js";
import { counted, type Kind } from "./draw.js";
import { sample } from "./sample.js";

export const lottery: Kind = {
  parameters: ["of"],
  read(fields) {
    const indexes = sample.read(fields);
    const { count } = indexes;
    const of = fields.required("of", whole());
    return {
      type: "lottery",
      count,
      choices: of,
      text: `lottery ${of} ${count}`,
      results: (blocks) => indexes.results(blocks).map((index) => index + 1),
      description: `${counted(count, "number")} from 1 to ${of}, without repeats`,
    };
  },
};
