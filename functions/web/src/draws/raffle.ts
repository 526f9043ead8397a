import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { nested, type Shape } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { digits, line, listOf, whole } from "../fields/shapes.js";
import { trim, utf8 } from "../fields/text.js";
import { counted, readCount, sum, type Blocks, type Kind, type Prize } from "./draw.js";
import { Drum } from "./drum.js";

const MOST_ENTRANTS = 100_000;
const MOST_DRAWN = 10_000;
const MOST_PRIZES = 100;
const BLOCKS = 2n ** 256n;

const hash = (text: string) => bytesToHex(sha256(utf8(text)));
const oneLine = line(200);

const name: Shape<string> = (field, value) => {
  const result = oneLine(field, value);
  must(!/^$|^ | $/.test(result), field, "must not be empty or have a space at either end");
  return result;
};

const amount: Shape<string> = (field, value) => {
  const result = digits(field, value);
  must(
    /^[1-9][0-9]{0,29}$/.test(result),
    field,
    "must be a whole number, 1 or more, of at most 30 digits",
  );
  return result;
};

const prize = nested((fields): Prize => {
  fields.allowOnly("a prize", ["name", "count"]);
  return { name: fields.required("name", name), count: readCount(fields, MOST_DRAWN) };
});

/** A name without what people vary when they type it: case, Unicode form and white space at its ends. */
export function folded(typed: string): string {
  // Lower case has two sigmas, and which one a capital becomes depends on its neighbours.
  return trim(typed).normalize("NFC").toLowerCase().replaceAll("ς", "σ");
}

/** What stands for a name in a list that hides names. Whoever can guess a name can confirm it. */
export function hiddenName(gameId: string, typed: string): string {
  return `#${hash(`${gameId} ${folded(typed)}`).slice(0, 32)}`;
}

export const raffle: Kind = {
  parameters: ["entrants", "tickets", "prizes", "spares"],
  read(fields) {
    const names = fields.required("entrants", listOf(name, MOST_ENTRANTS));
    must(names.length > 0, "entrants", "must have at least one name");
    must(new Set(names).size === names.length, "entrants", "must all be different");
    const tickets =
      fields.optional("tickets", listOf(amount, MOST_ENTRANTS)) ?? names.map(() => "1");
    must(tickets.length === names.length, "tickets", "must have one number for each entrant");
    const most = Math.min(names.length, MOST_DRAWN);
    const prizes = fields.optional("prizes", listOf(prize, MOST_PRIZES));
    const forPrizes = prizes && sum(prizes.map(({ count }) => count));
    const winners = fields.optional("count", whole(1, most)) ?? forPrizes ?? 1;
    must(forPrizes !== 0, "prizes", `must have 1 to ${MOST_PRIZES} prizes`);
    must(winners <= most, "count", `must be from 1 to ${most}`);
    must(winners === (forPrizes ?? winners), "count", "must be the sum of the prizes' counts");
    const lines = prizes?.map((each) => `${each.count} ${each.name}\n`).join("");
    const spares = fields.optional("spares", whole(0, most - winners)) ?? 0;
    const list = names.map((each, i) => `${tickets[i] ?? ""} ${each}\n`).join("");
    return {
      type: "raffle",
      count: winners + spares,
      choices: names.length,
      text: `raffle ${hash(list)} ${winners} ${spares}${lines ? ` ${hash(lines)}` : ""}`,
      results: (blocks) => draw(blocks, tickets, winners + spares),
      description: `${counted(winners, "winner")}${spares > 0 ? ` and ${counted(spares, "spare")}` : ""} from ${counted(names.length, "entrant")}`,
      label: (index) => names[index] ?? "",
      raffle: { names, tickets, winners, prizes: prizes ?? [] },
    };
  },
};

function draw(blocks: Blocks, tickets: string[], count: number): number[] {
  const drum = new Drum(tickets.map(BigInt));
  const results = [];
  for (let c = 0; results.length < count; c++) {
    const number = BigInt(`0x${bytesToHex(blocks(c))}`);
    if (number < BLOCKS - (BLOCKS % drum.left)) results.push(drum.take(number % drum.left));
  }
  return results;
}
