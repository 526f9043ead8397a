// Which place in a register a round is held to, and what is known of what came before it.
import type { RegisterMemory } from "../memory/registers.js";
import { utf8 } from "../fields/text.js";
import { entryText } from "../protocol/entry.js";
import type { Place } from "../protocol/register.js";
import { hashText } from "../protocol/statement.js";
import { isSound } from "../protocol/verifier.js";
import { readEntry } from "../register/entry.js";
import { asEvidence } from "../register/history.js";
import type { Before } from "../register/rivals.js";
import { readCheckpoint } from "../tlog/checkpoint.js";
import { LOG, readVkey } from "../tlog/note.js";
import type { Judgement } from "./case.js";

export interface Placed {
  place: Place;
  isTrusted: boolean;
  /** Whether the house has shown two faces in some other way. */
  hasAlarm: boolean;
  /** Whether this site's register can be asked about it. A stranger's copy must not reach memory. */
  isOwn: boolean;
  /** Whether the house gave this place before, and now gives none or another. */
  isWithdrawn: boolean;
}

export interface Standing extends Placed {
  /** Absent for a copy, and until the register has answered. */
  before?: Before;
}

/** `atItsLink` is whether the page is the game's own link, and no saved copy of that. */
export function placed(
  memory: RegisterMemory,
  { examination, fromHouse, alarm }: Judgement,
  atItsLink: boolean,
): Placed | undefined {
  if (!examination.round) return undefined;
  const { verdict, place, rules } = examination;
  if (!isSound(verdict.checks)) return undefined;
  const isOwn = fromHouse && atItsLink && verdict.trusted;
  const how = {
    isTrusted: verdict.trusted,
    hasAlarm: alarm !== undefined,
    isOwn,
    isWithdrawn: false,
  };
  if (!isOwn) return place && { ...how, place };

  // Nothing in the statement says that a game is registered, so a house could drop that to hide rivals.
  const statement = hashText(rules.signed?.statement ?? "");
  const first = recalled(memory, statement);
  if (first && !(place && isSame(first, place))) return { ...how, place: first, isWithdrawn: true };
  if (!place) return undefined;
  const { entry, register, index, checkpoint } = place;
  memory.keepPlace(statement, {
    entry: entryText(entry),
    register: register.vkey,
    index,
    checkpoint: asEvidence(register, checkpoint),
  });
  return { ...how, place };
}

/** How many rivals it has, if that is known. */
export function rivalCount({ before, isWithdrawn }: Standing): number | undefined {
  return before && before.gap === undefined && !isWithdrawn ? before.rivals.length : undefined;
}

function isSame(one: Place, other: Place): boolean {
  return one.register.vkey === other.register.vkey && one.entry.organiser === other.entry.organiser;
}

function recalled(memory: RegisterMemory, statement: string): Place | undefined {
  const kept = memory.place(statement);
  if (!kept) return undefined;
  const entry = readEntry(utf8(kept.entry));
  const register = readVkey(kept.register, LOG);
  const checkpoint = readCheckpoint(kept.checkpoint);
  return entry && register && checkpoint && { entry, register, index: kept.index, checkpoint };
}
