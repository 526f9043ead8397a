// What is asked about a round, and what is answered.
import type { Examination } from "../examine.js";
import type { Given } from "../reading/hints.js";
import type { Disclosed } from "./disclosed.js";
import type { Held, Kept } from "./held.js";
import type { Sighting } from "./seen.js";

/** What the browser that saved a copy of the page knew of the game in it. */
export interface Carried {
  gameId: string;
  statement?: string;
  receipt?: Kept;
  sighting: Sighting;
}

export interface Case {
  /** The round's text. */
  round: string;
  /** A receipt that the player loaded from a file. */
  loaded?: string;
  /** Whether that came after the round was fetched, so that it may honestly have got further. */
  loadedLater?: boolean;
  carried?: Carried;
  /** What the player added to another site's bet. */
  given?: Given;
  /** The id in the player's link, if they came by one. */
  linkedId?: string;
  /** What the house had shown before it was asked. What another tab learnt since is no ground for alarm. */
  disclosed?: Disclosed;
  /** For a line in a list, of which the browser's storage keeps nothing. */
  glance?: boolean;
}

export interface Judgement {
  examination: Examination;
  /** The receipt that the round was compared with. */
  receipt?: Held;
  /** Set when the house has shown two faces. */
  alarm?: string;
  /** The fields that this browser put back into the house's answer. */
  restored?: object;
  /** Whether the house itself gave the round. Anyone can change any other copy. */
  fromHouse: boolean;
  /** Whether the round itself has yet to end, whatever the receipts say. */
  pending: boolean;
  sighting: Sighting;
  /** Whether the browser's storage holds this game's receipt. */
  kept?: boolean;
}

/** The case as a saved copy of the page carries it, with what only this browser knows. */
export function toCarry(asked: Case, alone: Examination, { receipt, sighting }: Judgement): Case {
  const signed = alone.round && alone.rules.signed;
  const gameId = asked.linkedId ?? signed?.header.gameId;
  if (gameId === undefined) return asked;
  // A receipt that the player loaded is in the case already.
  const kept = receipt?.own ? undefined : receipt;
  const carried = {
    gameId,
    statement: signed?.statement,
    receipt: kept && { text: kept.text, whole: kept.read !== undefined, isPlayers: kept.isPlayers },
    sighting,
  };
  return { ...asked, carried };
}
