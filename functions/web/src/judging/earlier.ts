// What a visitor notes of a round, so that a later one can be held to it.
import { examineInput } from "../examine.js";
import { hashText } from "../protocol/statement.js";
import type { Examined } from "../protocol/verifier.js";
import { disclosedOf } from "./disclosed.js";
import { heldStatement, hold, isAhead, type Held } from "./held.js";
import { sight } from "./seen.js";
import type { Visitor } from "./visitor.js";

/** Copies that are no receipts, since they may be finished, but still catch a swap. */
export function shownEarlier(
  { memory, firstShown }: Visitor,
  gameId: string,
  current: Held,
  alone: Examined,
  disclosed = disclosedOf(memory, gameId),
): Held[] {
  if (alone.verdict.trusted && alone.verdict.verdict !== "failed" && !firstShown.has(gameId))
    firstShown.set(gameId, current);
  return [
    firstShown.get(gameId),
    disclosed && heldStatement(gameId, JSON.stringify(disclosed)),
  ].filter((each) => each !== undefined);
}

/** Remembers what is worth it of a round that contradicts no signature that is remembered. */
export function note(
  visitor: Visitor,
  current: Held,
  alone: Examined,
  before: Held | undefined,
): void {
  // A stored receipt was seen before this round, even if no note of that sighting was kept.
  if (before?.read && !visitor.memory.wasSeen(hashText(before.statement ?? "")))
    sight(visitor, examineInput(before.text, { trustedKeyIds: alone.trustedKeyIds }));
  // Only a receipt seen before the end is evidence, and only a trusted key can be held to one.
  if (alone.verdict.trusted && alone.verdict.verdict === "pending")
    hold(visitor.memory, current.text, alone, before !== undefined && isAhead(current, before));
}
