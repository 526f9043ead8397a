// Decides what the page says about a round, given the receipts that the player holds.
import { readReceipt, type Examination } from "../examine.js";
import { accusation, differs, faultOf, type Compared } from "./blame.js";
import type { Case, Judgement } from "./case.js";
import { keepDisclosed, withheld } from "./disclosed.js";
import { note, shownEarlier } from "./earlier.js";
import { compare, fromKept, held, isAhead, stored, type Held } from "./held.js";
import { sight, UNSEEN } from "./seen.js";
import type { Visitor } from "./visitor.js";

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
