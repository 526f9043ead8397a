import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { Shape } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { digits, line, listOf, whole } from "../fields/shapes.js";
import { trim, utf8 } from "../fields/text.js";
import { counted, readCount, type Blocks, type Kind } from "./draw.js";
import { Drum } from "./drum.js";

const MOST_ENTRANTS = 100_000;
const MOST_DRAWN = 10_000;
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
  parameters: ["entrants", "tickets", "spares"],
  read(fields) {
    const names = fields.required("entrants", listOf(name, MOST_ENTRANTS));
    must(names.length > 0, "entrants", "must have at least one name");
    must(new Set(names).size === names.length, "entrants", "must all be different");
    const tickets =
      fields.optional("tickets", listOf(amount, MOST_ENTRANTS)) ?? names.map(() => "1");
    must(tickets.length === names.length, "tickets", "must have one number for each entrant");
    const most = Math.min(names.length, MOST_DRAWN);
    const winners = readCount(fields, most);
    const spares = fields.optional("spares", whole(0, most - winners)) ?? 0;
    const list = names.map((each, i) => `${tickets[i] ?? ""} ${each}\n`).join("");
    return {
      type: "raffle",
      count: winners + spares,
      choices: names.length,
      text: `raffle ${hash(list)} ${winners} ${spares}`,
      results: (blocks) => draw(blocks, tickets, winners + spares),
      description: `${counted(winners, "winner")}${spares > 0 ? ` and ${counted(spares, "spare")}` : ""} from ${counted(names.length, "entrant")}`,
      label: (index) => names[index] ?? "",
      raffle: { names, tickets, winners },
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
