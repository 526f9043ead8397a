// Decides what the page says about a round, given the receipts that the player holds.
import { examineInput, readReceipt, type Examination } from "../examine.js";
import { hashText } from "../protocol/statement.js";
import { examine, type Examined } from "../protocol/verifier.js";
import {
  disclosedOf,
  keepDisclosed,
  openSeed,
  takenBack,
  type Disclosed,
  type TakenBack,
} from "./disclosed.js";
import {
  compare,
  fromKept,
  held,
  heldStatement,
  hold,
  stored,
  type Held,
  type Kept,
} from "./held.js";
import { sight, UNSEEN, type Sighting } from "./seen.js";
import type { Visitor } from "./visitor.js";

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

interface Compared {
  receipt: Held;
  examination: Examination;
}

/** `alone` is the round's examination with no receipt, which is too slow to repeat for each. */
export function judge(visitor: Visitor, asked: Case, alone: Examination): Judgement {
  const { memory, trustedKeyIds } = visitor;
  const { round, loaded, linkedId, glance } = asked;
  const gameId = alone.round && alone.verdict.gameId;
  const fromHouse = linkedId !== undefined;
  const pending = alone.verdict.verdict === "pending";
  const carried = asked.carried?.gameId === (linkedId ?? gameId) ? asked.carried : undefined;
  const own =
    loaded === undefined
      ? undefined
      : { ...held(loaded, readReceipt(loaded, { saved: true })), own: true };

  // Some other game of the house's would verify perfectly well.
  if (fromHouse && gameId !== linkedId) {
    const detail = "The house answered with something other than the game in your link.";
    return {
      examination: { verdict: { verdict: "unreadable", code: "invalid-field", detail } },
      receipt: stored(memory, linkedId, carried?.receipt)[0] ?? own,
      alarm: detail,
      fromHouse,
      pending: false,
      sighting: UNSEEN,
    };
  }
  if (!alone.round) return { examination: alone, fromHouse, pending, sighting: UNSEEN };

  // Another house may use the same ids, so a stranger's round is not held to this one's receipts.
  const ours =
    gameId !== undefined && (fromHouse || trustedKeyIds.includes(alone.verdict.keyId ?? ""));
  const current = held(round, alone);
  // A saved copy's answer is as old as the copy, so only what it carries can be held against it.
  const before = !ours
    ? []
    : fromHouse && carried
      ? fromKept(gameId, [carried.receipt])
      : stored(memory, gameId, carried?.receipt);
  const isLatest = fromHouse && !(pending && asked.loadedLater);
  const back = fromHouse
    ? withheld(alone, asked.disclosed, isLatest ? [...before, own] : before)
    : undefined;
  const subject = back?.restored ? back.examined : alone;
  const against = (receipt: Held): Compared => ({
    receipt,
    examination: compare(subject, receipt),
  });

  const compared = [
    ...before,
    ...(ours ? shownEarlier(visitor, gameId, current, alone, asked.disclosed) : []),
  ]
    .filter((receipt) => receipt.text !== round)
    // A player may paste an earlier copy of a series than the one remembered, and that accuses nobody.
    .filter((receipt) => fromHouse || !pending || !isAhead(receipt, current))
    .map(against);
  // So may they paste a void game with their own seed added.
  const swap = compared.find(
    (each) => differs(each) && (each.receipt.isPlayers === true || faultOf(each) !== "unsigned"),
  );

  const notes = ours && !glance && !swap;
  // The small notes go first, since storage may be nearly full.
  if (notes && (!back || back.restored)) keepDisclosed(memory, subject, fromHouse);
  if (notes) note(visitor, current, alone, before[0]);
  const noted =
    carried?.statement === current.statement && subject.verdict.trusted && carried?.sighting;
  const common = {
    fromHouse,
    pending,
    sighting: !notes
      ? UNSEEN
      : noted
        ? { ...noted, isNoted: true }
        : sight(visitor, alone.verdict.trusted ? alone : subject),
    kept: ours && !glance && memory.keep(gameId),
    alarm: back?.alarm,
    restored: back?.restored,
  };

  const fromFile = own && against(own);
  const differing = swap ?? [fromFile].find((each) => each && differs(each));
  if (differing)
    return {
      ...common,
      ...differing,
      alarm:
        accusation(
          differing,
          current,
          differing === fromFile ? isLatest : fromHouse,
          trustedKeyIds,
        ) ?? common.alarm,
    };
  if (back && !back.restored)
    return { ...common, examination: back.examined, receipt: own ?? before[0] };

  // The player's own receipt comes first, since it may hold a slip and results that this page never saw.
  const latest = ours && pending && isAhead(current, before[0] ?? current) ? current : before[0];
  return {
    ...common,
    examination: subject,
    receipt: latest,
    ...(fromFile ??
      compared.find(({ receipt }) => receipt.isPlayers) ??
      compared.find(({ receipt }) => receipt === latest)),
  };
}

/** Copies that are no receipts, since they may be finished, but still catch a swap. */
function shownEarlier(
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

function withheld(
  answer: Examined,
  disclosed: Disclosed | undefined,
  receipts: (Held | undefined)[],
): TakenBack | undefined {
  const seeds = receipts.map(
    (receipt) =>
      receipt?.read?.round && openSeed(examine(receipt.read.round, answer.trustedKeyIds)),
  );
  return takenBack(
    answer,
    [disclosed, ...seeds].filter((each) => each !== undefined),
  );
}

/** Remembers what is worth it of a round that contradicts no signature that is remembered. */
function note(visitor: Visitor, current: Held, alone: Examined, before: Held | undefined): void {
  // A stored receipt was seen before this round, even if no note of that sighting was kept.
  if (before?.read && !visitor.memory.wasSeen(hashText(before.statement ?? "")))
    sight(visitor, examineInput(before.text, { trustedKeyIds: alone.trustedKeyIds }));
  // Only a receipt seen before the end is evidence, and only a trusted key can be held to one.
  if (alone.verdict.trusted && alone.verdict.verdict === "pending")
    hold(visitor.memory, current.text, alone, before !== undefined && isAhead(current, before));
}

/** Whether both are one game, and `a` has got further. */
function isAhead(a: Held, b: Held): boolean {
  return a.statement === b.statement && a.progress > b.progress;
}

function faultOf({ examination }: Compared): string | undefined {
  return examination.round && examination.comparison?.fault;
}

function differs(compared: Compared): boolean {
  return !compared.examination.round || faultOf(compared) !== undefined;
}

/** The alarm, if signatures or the house's own answer bear one out. */
function accusation(
  differing: Compared,
  current: Held,
  fromHouse: boolean,
  trustedKeyIds: string[],
): string | undefined {
  const { receipt } = differing;
  const fault = faultOf(differing);
  // What this browser kept by itself was trusted then, even if the house has since dropped that key.
  const accuses =
    (fault === "signer" && trustedKeyIds.includes(receipt.keyId ?? "")) ||
    (fromHouse && (receipt.own ? fault === "round" : fault !== undefined && fault !== "unsigned"));
  if (!accuses) return undefined;
  return receipt.statement === current.statement
    ? "This series departs from your saved slip. Download both, and keep them."
    : "The receipt has changed. This is not the game that you were shown under this id. Download both, and keep them.";
}
