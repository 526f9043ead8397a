// A file's rounds. Its form is told from its first bytes, and never from its name.
import { malformed, Refusal } from "../fields/refusal.js";
import { decode, startsAsJson, trim } from "../fields/text.js";
import { isTable } from "../pasted/label.js";
import { labelledAsJson, labelledRounds } from "../pasted/labelled.js";
import { objects } from "./objects.js";
import { attempt, type Piece } from "./piece.js";
import { tableRows } from "./table.js";

const MOST_BYTES = 32 << 20;
const MOST_ROUNDS = 10_000;

function tooMuch(what: string): Refusal {
  return new Refusal(
    "too-large",
    `This page takes at most ${what}. Give it a part, or give the whole to fairdraw verify.`,
  );
}

export async function textOf(file: Blob): Promise<string> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isGzip = first === 0x1f && second === 0x8b;
  const reader = (
    isGzip ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file.stream()
  ).getReader();
  const chunks = [];
  for (let size = 0; ;) {
    const { value } = await reader.read().catch((error: unknown) => {
      // Browsers also refuse two gzip files that were joined into one.
      throw isGzip
        ? malformed(
            "The gzip data is damaged, cut short or in several parts. Download it again, or unpack it first.",
          )
        : error;
    });
    if (!value) return decode(new Uint8Array(await new Blob(chunks).arrayBuffer()));
    chunks.push(value);
    if ((size += value.length) > MOST_BYTES) {
      void reader.cancel();
      throw tooMuch("32 MiB, once unpacked");
    }
  }
}

/** At least one. With no round to be found the text stays whole, for the round's reader to name. */
export function piecesOf(text: string): Piece[] {
  const head = trim(text.slice(0, 1 << 16));
  const isJson = startsAsJson(head);
  // A note above JSON Lines may list their fields.
  if (isTable(head) && ![...objects(head)].some(({ holdsRound }) => holdsRound))
    return withinLimit(firstOf(tableRows(text)));
  const found = firstOf(objects(text));
  if (found.length > 0 && (isJson || found.some(({ holdsRound }) => holdsRound)))
    return withinLimit(found.map(({ piece }) => piece));
  const groups = labelledRounds(text);
  return groups.length < 2
    ? [text]
    : withinLimit(groups).map((cells) => attempt(() => labelledAsJson(cells)));
}

/** Up to one past the limit. */
function firstOf<T>(all: Iterable<T>): T[] {
  const taken: T[] = [];
  for (const each of all) if (taken.push(each) > MOST_ROUNDS) break;
  return taken;
}

function withinLimit<T>(rounds: T[]): T[] {
  if (rounds.length > MOST_ROUNDS) throw tooMuch("10,000 rounds");
  return rounds;
}
