// The receipts that a round is held to: remembered by this browser, or loaded by the player.
import { against, readReceipt, type Examination, type Unread } from "../examine.js";
import type { Memory, SignedStatement } from "../memory/memory.js";
import { parsed } from "../memory/notes.js";
import { matches, otherStatement } from "../protocol/receipt-check.js";
import { rulesOf, type Round } from "../protocol/schemes.js";
import { withReceipt, type Examined } from "../protocol/verifier.js";
import { traitsOf } from "./schemes/schemes.js";

// A browser gives a site about 5 MB in all, and one raffle's receipt can be 4.
const LARGEST_KEPT = 32_000;

export interface Held {
  text: string;
  gameId?: string;
  statement?: string;
  keyId?: string;
  /** How far its game had got. */
  progress: number;
  /** Whether the player loaded it. What this browser saw by itself may lack their last plays. */
  own?: boolean;
  /** Whether the player's own device checked its slip. Any other that is kept is the house's copy. */
  isPlayers?: boolean;
  /** Absent where only the statement was kept. */
  read?: { round: Round } | Unread;
}

export function held(text: string, read: { round: Round } | Unread): Held {
  const rules = read.round && rulesOf(read.round);
  return {
    text,
    read,
    gameId: rules?.signed?.header.gameId,
    statement: rules?.signed?.statement,
    keyId: rules?.keyId,
    progress: rules?.progress ?? 0,
  };
}

/** A receipt as this browser keeps it, or as a saved copy of the page carries it. */
export interface Kept {
  text: string;
  whole: boolean;
  isPlayers?: boolean;
}

/** What is kept for a game, the latest first. */
export function stored(memory: Memory, gameId: string, carried?: Kept): Held[] {
  const kept = (text: string | undefined, whole: boolean, isPlayers = false) =>
    text === undefined ? undefined : { text, whole, isPlayers };
  return fromKept(gameId, [
    kept(memory.recallLatest(gameId), true),
    kept(memory.recallOwn(gameId), true, true),
    kept(memory.recall(gameId), true),
    kept(memory.recallStatement(gameId), false),
    carried,
  ]);
}

export function fromKept(gameId: string, all: (Kept | undefined)[]): Held[] {
  return all
    .filter((kept) => kept !== undefined)
    .map(({ text, whole, isPlayers = false }) =>
      whole
        ? { ...held(text, readReceipt(text, { saved: isPlayers })), isPlayers }
        : heldStatement(gameId, text),
    )
    .sort((a, b) => b.progress - a.progress);
}

/** `text` is a `SignedStatement`. */
export function heldStatement(gameId: string, text: string): Held {
  const signed = parsed(text) as SignedStatement | undefined;
  return { text, gameId, statement: signed?.alpha, keyId: signed?.keyId, progress: 0 };
}

/** Keeps an unfinished round. It is the `latest` if it has got further than one that is kept already. */
export function hold(
  memory: Memory,
  whole: string,
  { round, rules: { signed } }: Examined,
  latest: boolean,
): void {
  if (!signed) return;
  // Or a house could pad a series' record, to keep its slip from being kept.
  const compact = whole.length > LARGEST_KEPT && traitsOf(round).compact?.();
  const text = compact ? JSON.stringify(compact) : whole;
  const {
    header: { gameId },
    statement: alpha,
    signature,
    key,
  } = signed;
  if (!compact && text.length > LARGEST_KEPT)
    memory.rememberStatement({ gameId, alpha, signature, keyId: key.id });
  else if (latest) memory.rememberLatest(gameId, text);
  else memory.remember(gameId, text);
}

export function compare(
  alone: Examined,
  { read, statement, gameId = "", keyId = "" }: Held,
): Examination {
  if (read) return against(alone, read);
  const same = statement !== undefined && statement === alone.rules.signed?.statement;
  return withReceipt(alone, same ? matches() : otherStatement(alone, gameId, keyId));
}

/** Whether both are one game, and `a` has got further. */
export function isAhead(a: Held, b: Held): boolean {
  return a.statement === b.statement && a.progress > b.progress;
}
