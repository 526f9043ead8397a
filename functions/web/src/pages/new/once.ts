// Makes a raffle once. A second one would be a second try, which entrants cannot tell from cheating.
// So an id is noted before its request leaves, and is kept until the site says what became of it.
import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import type { GameRecord, JointRequest } from "../../client/api.js";
import { idPrefixOf } from "../../client/connection.js";
import { requireAsAsked } from "../../client/created.js";
import { FairdrawError } from "../../client/error.js";
import { draws } from "../../draws/read.js";
import { toJson } from "../../fields/json.js";
import { Refusal } from "../../fields/refusal.js";
import { requestFor, type Plan } from "./plan.js";
import { organiser, type Asked, type Attempt } from "./remembered.js";
import { house, key } from "./service.js";
import { silentWitnesses } from "./witnesses.js";

export interface Made extends Asked {
  record: GameRecord;
  /** The names of the site's witnesses that did not cosign its registration. */
  silent: string[];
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

const failedWith = (error: unknown, ...codes: string[]) =>
  error instanceof FairdrawError && codes.includes(error.code);

/**
 * The raffle that an earlier request made, if one got through. A registration that it left unfinished
 * is finished now, unless the organiser no longer `wantsRegister`.
 */
export async function madeEarlier(wantsRegister = true): Promise<Made | undefined> {
  const attempt = attemptUnderWay();
  if (!attempt) return undefined;
  let record;
  try {
    record = await house().record(attempt.gameId);
  } catch (error) {
    if (failedWith(error, "not-found")) return undefined;
    throw error;
  }
  const fitting = attempt.asked.filter((each) => isAsAsked(record, each));
  const registered = fitting.find(({ register }) => register);
  const plain = record.registration ? undefined : fitting.find(({ register }) => !register);
  if (!registered) {
    if (plain) return confirmed(attempt, plain, record);
    throw new FairdrawError(
      "bad-reply",
      "The raffle on record is not the one that this browser sent.",
    );
  }
  if (record.registration) return confirmed(attempt, registered, record);
  if (attempt.made && (attempt.made.isLeftOut || !attempt.made.register))
    return confirmed(attempt, attempt.made, record);
  const leftOut = plain ?? { ...registered, isLeftOut: true };
  if (!wantsRegister) return confirmed(attempt, leftOut, record);
  try {
    return await confirmed(attempt, registered, await repeat(record, registered));
  } catch (error) {
    if (failedWith(error, "not-registered") || (plain && failedWith(error, "game-exists")))
      return confirmed(attempt, leftOut, record);
    throw error;
  }
}

/** The site asks the witnesses that are missing again. It makes nothing new. */
export async function askWitnessesAgain(made: Made): Promise<Made> {
  const record = await repeat(made.record, made);
  return { ...made, record, silent: silentWitnesses(record, await house().keys()) };
}

/** A browser never keeps the list, so the request is rebuilt from a record that was held to it. */
function requestOf({ gameId, draws }: GameRecord, { terms, drawAt }: Asked): JointRequest {
  return { scheme: "joint", gameId, open: true, terms, drawAt, draws };
}

async function repeat(record: GameRecord, asked: Asked): Promise<GameRecord> {
  if (key() === "") throw new FairdrawError("needs-key", "There is no key.");
  return house().create({ ...requestOf(record, asked), register: true });
}

/** Gives up the id under way. If the site has a raffle under it, only the organiser may decide this. */
export function abandon(): void {
  const attempt = attemptUnderWay();
  if (attempt && !attempt.made) organiser.forget(attempt.gameId);
  startAnother();
}

/** Whether it is the raffle that was asked for, registered or not. */
function isAsAsked(record: GameRecord, asked: Asked): boolean {
  try {
    const request = { ...requestOf(record, asked), register: record.registration !== undefined };
    // The key may not be here after a reload, but the id begins with its name.
    requireAsAsked(JSON.stringify(request), { ...record }, /^\w+-/.exec(record.gameId)?.[0]);
    return textOf(record.draws) === asked.draw;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

// The raffle's page trusts only the keys on that list, so no entrant would see any other verified.
async function confirmed(attempt: Attempt, asked: Asked, record: GameRecord): Promise<Made> {
  const listed = await house().keys();
  if (!listed.keys.some(({ keyId }) => keyId === record.keyId))
    throw new FairdrawError("bad-reply", "It is signed by a key that the site does not list.");
  const silent = silentWitnesses(record, listed);
  note({ ...attempt, made: asked });
  return { ...asked, record, silent };
}

/** `sending` gets the id just before the request leaves. The result may be an earlier request's. */
export async function makeOnce(
  plan: Plan,
  sending: (gameId: string) => void,
): Promise<Made & { isEarlier: boolean }> {
  const found = await madeEarlier(plan.register);
  const earlier = attemptUnderWay();
  const prefix = idPrefixOf(key());
  const kept = found || earlier?.gameId.startsWith(prefix) ? earlier : undefined;
  const gameId = kept?.gameId ?? prefix + bytesToHex(randomBytes(10));
  const request = requestFor(plan, gameId);
  const asked = {
    terms: request.terms,
    drawAt: plan.drawAt,
    draw: textOf(request.draws),
    register: plan.register,
  };
  const marked = (made: Made) => ({
    ...made,
    isEarlier:
      made.terms !== asked.terms ||
      made.drawAt !== asked.drawAt ||
      made.draw !== asked.draw ||
      (!made.isLeftOut && (made.register ?? false) !== asked.register),
  });
  if (found) return marked(found);

  if (earlier && !kept) abandon();
  const attempt = { gameId, asked: [...(kept?.asked ?? []), asked] };
  note(attempt);
  sending(gameId);
  try {
    return marked(await confirmed(attempt, asked, await house().create(request)));
  } catch (error) {
    // An earlier request was still on its way, or this one made the raffle but could not register it.
    const late =
      failedWith(error, "game-exists", "not-registered") && (await madeEarlier(plan.register));
    if (late) return marked(late);
    throw error;
  }
}
