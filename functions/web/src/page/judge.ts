// Decides what the page says about a round, given the receipts that the player holds.
import { examineInput, type Examination } from "../examine.js";
import { recall, remember } from "./receipts.js";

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
    };
  }
  if (!alone.round) return { examination: alone, pending };

  // Another house may use the same ids, so a stranger's round is not held to this one's receipts.
  const ours =
    gameId !== undefined && (linkedId !== undefined || trustedKeyIds.includes(alone.round.key.id));
  const held = [ours ? recall(gameId) : undefined, loaded].filter(
    (receipt) => receipt !== undefined,
  );
  const compared = held.map((receipt) => ({
    receipt,
    examination: examineInput(round, { trustedKeyIds, receipt }),
  }));
  const differing = compared.find(
    ({ examination }) =>
      !examination.round ||
      examination.verdict.checks.some(
        ({ name, result }) => name === "receipt" && result === "fail",
      ),
  );
  // A pasted round whose own signature fails accuses nobody.
  const accuses = differing?.examination.round && (linkedId !== undefined || alone.verdict.trusted);
  if (differing)
    return {
      ...differing,
      pending,
      alarm: accuses ? mismatch(differing.receipt, gameId, trustedKeyIds) : undefined,
    };

  // Only a receipt seen before the end is evidence, and only a trusted key can be held to one.
  if (ours && alone.verdict.trusted && pending) remember(gameId, round);
  return {
    examination: alone,
    receipt: ours ? recall(gameId) : undefined,
    ...compared[0],
    pending,
  };
}

function mismatch(receipt: string, gameId: string | undefined, trustedKeyIds: string[]): string {
  const kept = examineInput(receipt, { trustedKeyIds });
  return kept.round && gameId !== undefined && kept.verdict.gameId === gameId
    ? "The receipt has changed. This is not the game that you were shown under this id. Download both, and keep them."
    : "The receipt that you loaded is for a different game.";
}
