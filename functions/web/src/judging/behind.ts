// An answer may be a little old: a cache kept it, or another tab has learnt more since it was asked for.
import { readInput } from "../examine.js";
import type { Memory } from "../memory/memory.js";
import { disclosedOf } from "./disclosed.js";
import { held, isAhead, stored } from "./held.js";
import { traitsOf } from "./schemes/schemes.js";

/**
 * Whether this browser has seen the same game further on. An honest house's old answer then looks as
 * if something had been taken back, so only a fresh one may be judged.
 */
export function isBehind(memory: Memory, gameId: string, record: string): boolean {
  const known = disclosedOf(memory, gameId);
  const [kept] = stored(memory, gameId);
  const hasEnded = known?.ending !== undefined;
  const hasBeacon = Boolean(known?.inputs.beaconSignature);
  // These spare nearly every visitor a second reading of what may be megabytes.
  if (!(hasEnded || hasBeacon || kept?.progress) || !record.includes('"status":"committed"'))
    return false;
  const read = readInput(record);
  if (!read.round) return false;
  const answer = held(record, read);
  const lacks = hasEnded || (hasBeacon && !traitsOf(read.round).inputs?.beaconSignature);
  return (
    (lacks && known?.alpha === answer.statement) || (kept !== undefined && isAhead(kept, answer))
  );
}
