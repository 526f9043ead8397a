// Decides what the page says about a round, given the receipts that the player holds.
import { examineInput, type Examination } from "../examine.js";
import { firstShown, keep, recall, remember } from "./receipts.js";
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
  const compare = (receipt: string | undefined) =>
    receipt === undefined
      ? undefined
      : { receipt, examination: examineInput(round, { trustedKeyIds, receipt }) };
  // A player may paste an earlier copy of a series than the one remembered, and that accuses nobody.
  const compareOwn = (receipt: string | undefined) => {
    const kept =
      receipt !== undefined && linkedId === undefined && pending
        ? examineInput(receipt, {})
        : undefined;
    return kept?.round && kept.rules.signed?.statement === alone.rules.signed?.statement
      ? undefined
      : compare(receipt);
  };
  const recalled = compareOwn(ours ? recall(gameId) : undefined);
  const earlier = ours ? firstShown(gameId, alone.verdict.trusted ? round : undefined) : undefined;
  const swap = [recalled, compareOwn(earlier === round ? undefined : earlier)].find(differs);

  let seen: Seen = "never";
  if (ours && !swap) {
    // A stored receipt was seen before this round, even if no note of that sighting was kept.
    const stored = recall(gameId);
    if (stored !== undefined) sight(examineInput(stored, { trustedKeyIds }));
    seen = sight(alone);
    // Only a receipt seen before the end is evidence, and only a trusted key can be held to one.
    if (alone.verdict.trusted && pending) remember(gameId, round);
  }
  const common = { pending, seen, kept: ours && keep(gameId) };

  const fromFile = compare(loaded);
  const differing = swap ?? [fromFile].find(differs);
  if (!differing) {
    const receipt = ours ? recall(gameId) : undefined;
    return { examination: alone, receipt, ...(recalled ?? fromFile), ...common };
  }
  // A pasted round whose own signature fails accuses nobody.
  const accuses = differing.examination.round && (linkedId !== undefined || alone.verdict.trusted);
  return {
    ...differing,
    ...common,
    alarm: accuses ? mismatch(differing.receipt, gameId, trustedKeyIds) : undefined,
  };
}

function differs(compared: { examination: Examination } | undefined): boolean {
  if (!compared) return false;
  const { round, verdict } = compared.examination;
  return (
    !round || verdict.checks.some(({ name, result }) => name === "receipt" && result === "fail")
  );
}

function mismatch(receipt: string, gameId: string | undefined, trustedKeyIds: string[]): string {
  const kept = examineInput(receipt, { trustedKeyIds });
  return kept.round && gameId !== undefined && kept.verdict.gameId === gameId
    ? "The receipt has changed. This is not the game that you were shown under this id. Download both, and keep them."
    : "The receipt that you loaded is for a different game.";
}
