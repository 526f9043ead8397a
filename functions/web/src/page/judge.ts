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
}

export function judge({ round, loaded, linkedId }: Case, trustedKeyIds: string[]): Judgement {
  const alone = examineInput(round, { trustedKeyIds });
  const gameId = alone.round && alone.verdict.gameId;
  // Some other game of the house's would verify perfectly well.
  if (linkedId !== undefined && alone.round && gameId !== linkedId) {
    const detail = "The house answered with a game other than the one in your link.";
    return {
      examination: { verdict: { verdict: "unreadable", code: "invalid-field", detail } },
      alarm: detail,
    };
  }
  if (!alone.round) return { examination: alone };

  const held = [gameId === undefined ? undefined : recall(gameId), loaded].filter(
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
  if (differing)
    return {
      ...differing,
      alarm: differing.examination.round && mismatch(differing.receipt, gameId, trustedKeyIds),
    };

  // Only a receipt seen before the end is evidence, and only a trusted key can be held to one.
  if (gameId !== undefined && alone.verdict.trusted && alone.verdict.verdict === "pending")
    remember(gameId, round);
  return (
    compared[0] ?? {
      examination: alone,
      receipt: gameId === undefined ? undefined : recall(gameId),
    }
  );
}

function mismatch(receipt: string, gameId: string | undefined, trustedKeyIds: string[]): string {
  const kept = examineInput(receipt, { trustedKeyIds });
  return kept.round && gameId !== undefined && kept.verdict.gameId === gameId
    ? "The receipt has changed. This is not the game that you were shown under this id. Download your receipt and this round, and keep both."
    : "The receipt that you loaded is for a different game.";
}
