// What a list says of a file as a whole.
import type { Pair } from "../../chains/neighbours.js";
import { counted, grouped } from "../../draws/draw.js";
import type { Row } from "./rows.js";
import { walk } from "./walk.js";

const MOST_NAMED = 5;

function some(names: string[]): string {
  return names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? ", and more" : "");
}

export function leftOut(rows: Row[]): string | false {
  const counts = new Map<string, number>();
  for (const { noBet = "" } of rows) counts.set(noBet, (counts.get(noBet) ?? 0) + 1);
  const names = [...counts].map(([name, count]) => `${name} (${grouped(count)})`);
  return (
    rows.length > 0 &&
    `Left out ${counted(rows.length, "row")} with no seed and nonce to check: ${some(names)}.`
  );
}

export function heldTogether(pairs: Pair[]): string[] {
  const apart = pairs.filter(({ link }) => walk(link) === false);
  const linked = pairs.filter(({ link }) => walk(link) === true).length;
  const open = pairs.length - apart.length - linked;
  return [
    linked > 0 &&
      `Of the games with no chain's end, ${grouped(linked)} led to the nearest earlier one. That does not show that they were fixed in advance.`,
    apart.length > 0 &&
      `These games' hashes do not lead to each other: ${some(apart.map(({ earlier, later }) => `${later.number} to ${earlier.number}`))}. The site may have begun a new chain, so this alone does not show that it cheated.`,
    open > 0 && `Not yet held to the nearest earlier one: ${counted(open, "game")}.`,
  ].filter((note) => note !== false);
}
