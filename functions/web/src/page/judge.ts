// Decides what the page says about a round, given the receipts that the player holds.
import { examineInput, readReceipt, type Examination } from "../examine.js";
import { hashText } from "../protocol/statement.js";
import type { Examined } from "../protocol/verifier.js";
import { compare, held, hold, stored, type Held, type Kept } from "./held.js";
import { keep, wasSeen } from "./receipts.js";
import { sight, type Seen } from "./seen.js";

export interface Case {
  /** The round's text. */
  round: string;
  /** A receipt that the player loaded from a file. */
  loaded?: string;
  /** In a saved copy of the page, what the browser that saved it had kept. */
  carried?: Kept;
  /** The id in the player's link, if they came by one. */
  linkedId?: string;
  /** For a line in a list, of which the browser's storage keeps nothing. */
  glance?: boolean;
}

export interface Judgement {
  examination: Examination;
  /** The receipt that the round was compared with. */
  receipt?: Held;
  /** Set when the house has shown two faces. */
  alarm?: string;
  /** Whether the round itself has yet to end, whatever the receipts say. */
  pending: boolean;
  seen: Seen;
  /** Whether the browser's storage holds this game's receipt. */
  kept?: boolean;
}

/** The first sound round that this open page showed under each id, finished or not. */
const firstShown = new Map<string, Held>();

/** `alone` is the round's examination with no receipt, which is too slow to repeat for each. */
export function judge(
  { round, loaded, carried, linkedId, glance }: Case,
  alone: Examination,
  trustedKeyIds: string[],
): Judgement {
  const gameId = alone.round && alone.verdict.gameId;
  const pending = alone.verdict.verdict === "pending";
  const own =
    loaded === undefined
      ? undefined
      : { ...held(loaded, readReceipt(loaded, { saved: true })), own: true };
  // Some other game of the house's would verify perfectly well.
  if (linkedId !== undefined && gameId !== linkedId) {
    const detail = "The house answered with something other than the game in your link.";
    return {
      examination: { verdict: { verdict: "unreadable", code: "invalid-field", detail } },
      receipt: stored(linkedId, carried)[0] ?? own,
      alarm: detail,
      pending: false,
      seen: "never",
    };
  }
  if (!alone.round) return { examination: alone, pending, seen: "never" };

  // Another house may use the same ids, so a stranger's round is not held to this one's receipts.
  const ours =
    gameId !== undefined &&
    (linkedId !== undefined || trustedKeyIds.includes(alone.verdict.keyId ?? ""));
  const current = held(round, alone);
  if (
    ours &&
    alone.verdict.trusted &&
    alone.verdict.verdict !== "failed" &&
    !firstShown.has(gameId)
  )
    firstShown.set(gameId, current);
  const before = ours ? stored(gameId, carried) : [];
  const compared = [...before, ours ? firstShown.get(gameId) : undefined]
    .filter((receipt) => receipt !== undefined)
    .filter((receipt) => receipt.text !== round)
    // A player may paste an earlier copy of a series than the one remembered, and that accuses nobody.
    .filter((receipt) => linkedId !== undefined || !pending || !isAhead(receipt, current))
    .map((receipt) => ({ receipt, examination: compare(alone, receipt) }));
  const swap = compared.find(differs);
  const seen = ours && !glance && !swap ? note(current, alone, before[0], trustedKeyIds) : "never";
  const common = { pending, seen, kept: ours && !glance && keep(gameId) };

  const fromFile = own && { receipt: own, examination: compare(alone, own) };
  const differing = swap ?? [fromFile].find(differs);
  if (!differing) {
    // The player's own receipt comes first, since it may hold a slip and results that this page never saw.
    const latest = ours && pending && isAhead(current, before[0] ?? current) ? current : before[0];
    return {
      examination: alone,
      receipt: latest,
      ...(fromFile ?? compared.find(({ receipt }) => receipt === latest)),
      ...common,
    };
  }
  // A pasted round whose own signature fails accuses nobody.
  const accuses = differing.examination.round && (linkedId !== undefined || alone.verdict.trusted);
  return {
    ...differing,
    ...common,
    alarm: accuses ? mismatch(differing.receipt, current) : undefined,
  };
}

/** Remembers what is worth it of a round that contradicts nothing remembered. */
function note(
  current: Held,
  alone: Examined,
  before: Held | undefined,
  trustedKeyIds: string[],
): Seen {
  // A stored receipt was seen before this round, even if no note of that sighting was kept.
  if (before?.read && !wasSeen(hashText(before.statement ?? "")))
    sight(examineInput(before.text, { trustedKeyIds }));
  // Only a receipt seen before the end is evidence, and only a trusted key can be held to one.
  if (alone.verdict.trusted && alone.verdict.verdict === "pending")
    hold(current.text, alone, before !== undefined && isAhead(current, before));
  return sight(alone);
}

/** Whether both are one game, and `a` has got further. */
function isAhead(a: Held, b: Held): boolean {
  return a.statement === b.statement && a.progress > b.progress;
}

function differs(compared: { examination: Examination } | undefined): boolean {
  if (!compared) return false;
  const { round, verdict } = compared.examination;
  return (
    !round || verdict.checks.some(({ name, result }) => name === "receipt" && result === "fail")
  );
}

function mismatch(receipt: Held, current: Held): string {
  if (current.gameId === undefined || receipt.gameId !== current.gameId)
    return "The receipt that you loaded is for a different game.";
  return receipt.statement === current.statement
    ? "This series departs from your saved slip. Download both, and keep them."
    : "The receipt has changed. This is not the game that you were shown under this id. Download both, and keep them.";
}
