// What a register says of one draw. A verifier rebuilds it from the round.
import { trim } from "../fields/text.js";
import { lines } from "./statement.js";

export interface Entry {
  /** Undefined for a draw of the operator's own. */
  organiser: string | undefined;
  gameId: string;
  /** The hash of the game's statement. */
  statement: string;
  beaconRound: number;
  entrants: number;
  title: string;
}

export function entryText(entry: Entry): string {
  const { organiser = "-", gameId, statement, beaconRound, entrants, title } = entry;
  return lines({
    "fairdraw/1": "entry",
    organiser,
    gameId,
    statement,
    beaconRound,
    entrants,
    title,
  });
}

export function titleOf(terms: string): string {
  return trim(/^\P{Cc}{0,80}/u.exec(trim(terms))?.[0] ?? "");
}
