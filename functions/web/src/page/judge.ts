// Decides what the page says about a round, given the receipts that the player holds.
import { examineInput, type Examination } from "../examine.js";
import type { Examined } from "../protocol/verifier.js";
import { firstShown, keep, recall, recallLatest, remember, rememberLatest } from "./receipts.js";
import { sight, type Seen } from "./seen.js";

export interface Case {
  /** The round's text. */
  round: string;
  /** A receipt that the player loaded from a file. */
  loaded?: string;
  /** The id in the player's link, if they came by one. */
  linkedId?: string;
}

export interface Judgement {
  examination: Examination;
  /** The receipt that the round was compared with. */
  receipt?: string;
  /** Set when the house has shown two faces. */
  alarm?: string;
  /** Whether the round itself has yet to end, whatever the receipts say. */
  pending: boolean;
  seen: Seen;
  /** Whether the browser's storage holds this game's receipt. */
  kept?: boolean;
}

export function judge({ round, loaded, linkedId }: Case, trustedKeyIds: string[]): Judgement {
  const alone = examineInput(round, { trustedKeyIds });
  const gameId = alone.round && alone.verdict.gameId;
  const pending = alone.verdict.verdict === "pending";
  // Some other game of the house's would verify perfectly well.
  if (linkedId !== undefined && gameId !== linkedId) {
    const detail = "The house answered with something other than the game in your link.";
    return {
      examination: { verdict: { verdict: "unreadable", code: "invalid-field", detail } },
      receipt: recall(linkedId) ?? loaded,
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
  const sound = alone.verdict.trusted && alone.verdict.verdict !== "failed";
  const remembered = ours
    ? [recallLatest(gameId), recall(gameId), firstShown(gameId, sound ? round : undefined)].filter(
        (each) => each !== undefined,
      )
    : [];
  const ahead = (receipt: string) => isAhead(examineInput(receipt, {}), alone);
  const compared = [...new Set(remembered)]
    .filter((receipt) => receipt !== round)
    // A player may paste an earlier copy of a series than the one remembered, and that accuses nobody.
    .filter((receipt) => linkedId !== undefined || !pending || !ahead(receipt))
    .map((receipt) => ({
      receipt,
      examination: examineInput(round, { trustedKeyIds, receipt }, false),
    }));
  const swap = compared.find(differs);

  const seen = ours && !swap ? note(gameId, round, alone, trustedKeyIds) : "never";
  const common = { pending, seen, kept: ours && keep(gameId) };

  const fromFile =
    loaded === undefined
      ? undefined
      : { receipt: loaded, examination: examineInput(round, { trustedKeyIds, receipt: loaded }) };
  const differing = swap ?? [fromFile].find(differs);
  if (!differing) {
    // The player's own receipt comes first, since it may hold a slip and results that this page never saw.
    const receipt = ours ? (recallLatest(gameId) ?? recall(gameId)) : undefined;
    return {
      examination: alone,
      receipt,
      ...(fromFile ?? compared.find((each) => each.receipt === receipt)),
      ...common,
    };
  }
  // A pasted round whose own signature fails accuses nobody.
  const accuses = differing.examination.round && (linkedId !== undefined || alone.verdict.trusted);
  return {
    ...differing,
    ...common,
    alarm: accuses ? mismatch(differing.receipt, alone) : undefined,
  };
}

/** Remembers what is worth it of a round that contradicts nothing remembered. */
function note(gameId: string, round: string, alone: Examined, trustedKeyIds: string[]): Seen {
  // A stored receipt was seen before this round, even if no note of that sighting was kept.
  const stored = recallLatest(gameId) ?? recall(gameId);
  const before = stored === undefined ? undefined : examineInput(stored, { trustedKeyIds });
  if (before) sight(before);
  // Only a receipt seen before the end is evidence, and only a trusted key can be held to one.
  if (alone.verdict.trusted && alone.verdict.verdict === "pending") {
    remember(gameId, round);
    if (before && isAhead(alone, before)) rememberLatest(gameId, round);
  }
  return sight(alone);
}

/** Whether both are one game, and `a` has got further. */
function isAhead(a: Examination, b: Examination): boolean {
  if (!a.round || !b.round || a.rules.signed?.statement !== b.rules.signed?.statement) return false;
  return (a.rules.progress ?? 0) > (b.rules.progress ?? 0);
}

function differs(compared: { examination: Examination } | undefined): boolean {
  if (!compared) return false;
  const { round, verdict } = compared.examination;
  return (
    !round || verdict.checks.some(({ name, result }) => name === "receipt" && result === "fail")
  );
}

function mismatch(receipt: string, { rules, verdict }: Examined): string {
  const kept = examineInput(receipt, {});
  if (!kept.round || verdict.gameId === undefined || kept.verdict.gameId !== verdict.gameId)
    return "The receipt that you loaded is for a different game.";
  return kept.rules.signed?.statement === rules.signed?.statement
    ? "This series departs from your saved slip. Download both, and keep them."
    : "The receipt has changed. This is not the game that you were shown under this id. Download both, and keep them.";
}
