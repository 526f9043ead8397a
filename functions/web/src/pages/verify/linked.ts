// The game in the player's link, followed to its end.
import { isBehind } from "../../judging/behind.js";
import type { Case } from "../../judging/case.js";
import { disclosedOf } from "../../judging/disclosed.js";
import { traitsOf } from "../../judging/schemes/schemes.js";
import { fetchRecord, fetchRecordAfresh, forceReveal } from "../../site/games.js";
import type { Outlook } from "../../site/pace.js";
import { poll } from "../../site/poll.js";
import type { Fetched, Refused, Reply } from "../../site/request.js";
import { byId } from "../../ui/dom.js";
import { confirmKeys } from "./keys.js";
import { showProgress } from "./progress.js";
import { isStaged } from "./raffle/stage.js";
import { showRefusal, whyNotEnded } from "./refusal.js";
import { check, current, isStale } from "./shown.js";
import { showOutage } from "./view.js";
import { visitor } from "./visitor.js";

type Known = Pick<Case, "disclosed" | "loaded">;

// A crowd has passed by then, and a house must not hide a game for good by calling itself busy.
const PATIENCE_SECONDS = 300;
// Time alone will not do, since a phone may sleep between two refusals.
const PATIENCE_REFUSALS = 8;
// An honest cache has let go of an old answer by then.
const PATIENCE_BEHIND = 3;

let following = false;
let last: Fetched | undefined;
let answeredAt: number | undefined;
let refusals: { since: number; count: number } | undefined;

export function follow(gameId: string): void {
  following = true;
  showProgress("Fetching the game…");
  void poll(() => refresh(gameId), isStaged);
}

/** At once, if the game in the link has yet to end. */
export function askAgain(): void {
  const gameId = current()?.asked.linkedId;
  if (gameId !== undefined) void refresh(gameId);
}

export function stopFollowing(): void {
  following = false;
  showOutage();
}

/** Taken before each request. What comes to light after it may be newer than its answer. */
function knownNow(gameId: string): Known {
  return { disclosed: disclosedOf(visitor.memory, gameId), loaded: current()?.asked.loaded };
}

function checkRecord(gameId: string, round: string, { disclosed, loaded }: Known): Promise<void> {
  const asked = current()?.asked;
  const loadedLater = asked?.loaded !== loaded;
  return check({ ...asked, round, linkedId: gameId, disclosed, loadedLater }, () => force(gameId));
}

function isOpen(): boolean {
  const round = current()?.alone.round;
  return round !== undefined && traitsOf(round).anyoneMayEnd?.(visitor.now()) !== undefined;
}

async function force(gameId: string): Promise<string | undefined> {
  // In a crowd somebody else has nearly always ended it by now, and reading costs the house far less.
  const outlook = await refresh(gameId);
  if (!outlook) {
    byId("answer", HTMLElement).focus();
    return undefined;
  }
  // The sweep ends an open game, so a crowd that is being turned away need not try to.
  if (outlook.retryAfter !== undefined && isOpen() && isPatient())
    return whyNotEnded({ status: 429, ...outlook });
  const known = knownNow(gameId);
  const reply = await forceReveal(gameId);
  if (!("record" in reply)) return whyNotEnded(reply);
  // The player may have pasted another round meanwhile. And a house that did not end it is asked again.
  if (!following) return undefined;
  last = reply;
  await checkRecord(gameId, reply.record, known);
  byId("answer", HTMLElement).focus();
  return undefined;
}

function isPatient(): boolean {
  return (
    !refusals ||
    refusals.count < PATIENCE_REFUSALS ||
    visitor.now() - refusals.since < PATIENCE_SECONDS
  );
}

const mayPass = ({ status }: Refused) => status === 0 || status === 429 || status >= 500;

/** The house's answer, with what was known before it was asked. */
async function ask(gameId: string): Promise<[Reply, Known]> {
  const known = knownNow(gameId);
  const reply = await fetchRecord(gameId, last, (done) => {
    if (!last) showProgress("Fetching the game…", done === undefined ? undefined : 0.3 * done);
  });
  if (!("record" in reply)) return [reply, known];
  // Only a hint. If it is false, the round's real key stays untrusted.
  const keyless = await confirmKeys(/"keyId":"([0-9a-f]{64})"/.exec(reply.record)?.[1]);
  if (keyless && mayPass(keyless) && isPatient()) return [keyless, known];
  if (!isBehind(visitor.memory, gameId, reply.record)) return [reply, known];
  const knownSince = knownNow(gameId);
  const fresh = await fetchRecordAfresh(gameId);
  return "record" in fresh || (mayPass(fresh) && (refusals?.count ?? 0) < PATIENCE_BEHIND)
    ? [fresh, knownSince]
    : [reply, known];
}

async function refresh(gameId: string): Promise<Outlook | undefined> {
  const isFollowing = () => following && current()?.judgement.pending !== false;
  if (!isFollowing()) return undefined;
  const [reply, known] = await ask(gameId);
  if (!("record" in reply) || !isFollowing()) showProgress();
  if (!isFollowing()) return undefined;
  if (!("record" in reply)) {
    (refusals ??= { since: visitor.now(), count: 0 }).count++;
    showRefusal(gameId, reply, reply.retryAfter !== undefined && isPatient(), answeredAt);
    return reply.status === 404 ? undefined : { retryAfter: reply.retryAfter };
  }

  last = reply;
  // By this browser's clock alone. No header's date counts, since the house or a cache wrote that.
  answeredAt = visitor.now();
  refusals = undefined;
  showOutage();
  if (isStale(gameId, reply.record)) await checkRecord(gameId, reply.record, known);
  const { alone, judgement } = current() ?? {};
  return judgement?.pending && alone?.round
    ? { drawsAt: traitsOf(alone.round).drawsAt }
    : undefined;
}
