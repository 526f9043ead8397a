// An entry as a register serves it, and how two draws stand to each other.
import { entryText, titleOf, type Entry } from "../protocol/entry.js";

const FORM =
  /^fairdraw\/1 entry\norganiser (?:-|([a-z0-9]{2,20}))\ngameId ([A-Za-z0-9][\w-]{0,63})\nstatement ([0-9a-f]{64})\nbeaconRound ([1-9]\d*)\nentrants (\d+)\ntitle ([^\n]*)\n$/;
// A day, in rounds of three seconds.
const NEAR = 28_800;

const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Undefined unless the bytes are exactly the text of an entry. */
export function readEntry(bytes: Uint8Array): Entry | undefined {
  let text;
  try {
    text = decoder.decode(bytes);
  } catch {
    return undefined;
  }
  const [, organiser, gameId = "", statement = "", round, size, title = ""] = FORM.exec(text) ?? [];
  const [beaconRound, entrants] = [Number(round), Number(size)];
  const entry = { organiser, gameId, statement, beaconRound, entrants, title: titleOf(title) };
  return [beaconRound, entrants].every(Number.isSafeInteger) && entryText(entry) === text
    ? entry
    : undefined;
}

/** Whether their beacons are due within a day of each other. */
export function isNear(one: Entry, other: Entry): boolean {
  return Math.abs(one.beaconRound - other.beaconRound) <= NEAR;
}

export function hasTitleOf(one: Entry, other: Entry): boolean {
  return one.title !== "" && one.title === other.title;
}

/** From entries in the register's order, each at its first place alone. */
export function firstPlaces(entries: Entry[]): Map<string, Entry> {
  return new Map(entries.map((entry) => [entryText(entry), entry]));
}
