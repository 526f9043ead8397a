// Makes a raffle once. A second one would be a second try, which entrants cannot tell from cheating.
// So an id is noted before its request leaves, and is kept until the site says what became of it.
import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import type { GameRecord } from "../../client/api.js";
import { idPrefixOf } from "../../client/connection.js";
import { requireAsAsked } from "../../client/created.js";
import { FairdrawError } from "../../client/error.js";
import { draws } from "../../draws/read.js";
import { toJson } from "../../fields/json.js";
import { Refusal } from "../../fields/refusal.js";
import { requestFor, type Plan } from "./plan.js";
import { organiser, type Asked, type Attempt } from "./remembered.js";
import { house, key } from "./service.js";

export interface Made extends Asked {
  record: GameRecord;
}

/** A tab's history outlasts a reload even where storage is off, and no link can set it. */
export function attemptUnderWay(): Attempt | undefined {
  const own = (history.state as { attempt?: Attempt } | null)?.attempt;
  const stored = organiser.attempts();
  return own
    ? (stored.find(({ gameId }) => gameId === own.gameId) ?? own)
    : stored.find(({ made }) => !made);
}

function note(attempt: Attempt): void {
  history.replaceState({ attempt }, "");
  organiser.note(attempt);
}

export function startAnother(): void {
  history.replaceState(null, "");
}

const textOf = (list: unknown) =>
  draws("draws", toJson(list))
    .map(({ text }) => text)
    .join();

/** The raffle that an earlier request made, if one got through. */
export async function madeEarlier(): Promise<Made | undefined> {
  const attempt = attemptUnderWay();
  if (!attempt) return undefined;
  let record;
  try {
    record = await house().record(attempt.gameId);
  } catch (error) {
    if (error instanceof FairdrawError && error.code === "not-found") return undefined;
    throw error;
  }
  const asked = attempt.asked.find((each) => isAsAsked(record, each));
  if (asked) return confirmed(attempt, asked, record);
  throw new FairdrawError(
    "bad-reply",
    "The raffle on record is not the one that this browser sent.",
  );
}

/** Gives up the id under way. If the site has a raffle under it, only the organiser may decide this. */
export function abandon(): void {
  const attempt = attemptUnderWay();
  if (attempt && !attempt.made) organiser.forget(attempt.gameId);
  startAnother();
}

function isAsAsked(record: GameRecord, { terms, drawAt, draw }: Asked): boolean {
  try {
    const request = { scheme: "joint", open: true, terms, drawAt, draws: record.draws };
    requireAsAsked(JSON.stringify(request), { ...record });
    return textOf(record.draws) === draw;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

// The raffle's page trusts only the keys on that list, so no entrant would see any other verified.
async function confirmed(attempt: Attempt, asked: Asked, record: GameRecord): Promise<Made> {
  const { keys } = await house().keys();
  if (!keys.some(({ keyId }) => keyId === record.keyId))
    throw new FairdrawError("bad-reply", "It is signed by a key that the site does not list.");
  note({ ...attempt, made: asked });
  return { ...asked, record };
}

/** `sending` gets the id just before the request leaves. The result may be an earlier request's. */
export async function makeOnce(
  plan: Plan,
  sending: (gameId: string) => void,
): Promise<Made & { isEarlier: boolean }> {
  const found = await madeEarlier();
  const earlier = attemptUnderWay();
  const prefix = idPrefixOf(key());
  const kept = found || earlier?.gameId.startsWith(prefix) ? earlier : undefined;
  const gameId = kept?.gameId ?? prefix + bytesToHex(randomBytes(10));
  const request = requestFor(plan, gameId);
  const asked = { terms: request.terms, drawAt: plan.drawAt, draw: textOf(request.draws) };
  const marked = (made: Made) => ({
    ...made,
    isEarlier:
      made.terms !== asked.terms || made.drawAt !== asked.drawAt || made.draw !== asked.draw,
  });
  if (found) return marked(found);

  if (earlier && !kept) abandon();
  const attempt = { gameId, asked: [...(kept?.asked ?? []), asked] };
  note(attempt);
  sending(gameId);
  try {
    return marked(await confirmed(attempt, asked, await house().create(request)));
  } catch (error) {
    // An earlier request was still on its way.
    const late =
      error instanceof FairdrawError && error.code === "game-exists" && (await madeEarlier());
    if (late) return marked(late);
    throw error;
  }
}
