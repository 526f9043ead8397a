// The game in the player's link, followed to its end.
import { isBehind } from "../../judging/behind.js";
import type { Case } from "../../judging/case.js";
import { disclosedOf } from "../../judging/disclosed.js";
import { traitsOf } from "../../judging/schemes/schemes.js";
import { fetchRecord, fetchRecordAfresh, forceReveal } from "../../site/games.js";
import type { Outlook } from "../../site/pace.js";
import { poll } from "../../site/poll.js";
import type { Fetched, Reply } from "../../site/request.js";
import { byId } from "../../ui/dom.js";
import { showProgress } from "./progress.js";
import { isStaged } from "./raffle/stage.js";
import { showRefusal, whyNotEnded } from "./refusal.js";
import { check, current, isStale } from "./shown.js";
import { showOutage } from "./view.js";
import { visitor } from "./visitor.js";

type Known = Pick<Case, "disclosed" | "loaded">;

// A crowd has passed by then, and a house must not hide a game for good by calling itself busy.
const PATIENCE_SECONDS = 300;

let following = false;
let last: Fetched | undefined;
let answeredAt: number | undefined;
let refusedSince: number | undefined;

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

async function force(gameId: string): Promise<string | undefined> {
  // In a crowd somebody else has nearly always ended it by now, and reading costs the house far less.
  const outlook = await refresh(gameId);
  if (!outlook) {
    byId("answer", HTMLElement).focus();
    return undefined;
  }
  if (outlook.retryAfter !== undefined) return whyNotEnded({ status: 429, ...outlook });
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

const isPatient = () => visitor.now() - (refusedSince ??= visitor.now()) < PATIENCE_SECONDS;

/** The house's answer, with what was known before it was asked. */
async function ask(gameId: string): Promise<[Reply, Known]> {
  const known = knownNow(gameId);
  const reply = await fetchRecord(gameId, last, (done) => {
    if (!last) showProgress("Fetching the game…", done === undefined ? undefined : 0.3 * done);
  });
  if (!("record" in reply && isBehind(visitor.memory, gameId, reply.record))) return [reply, known];
  const knownSince = knownNow(gameId);
  const fresh = await fetchRecordAfresh(gameId);
  const mayPass = (status: number) => status === 0 || status === 429 || status >= 500;
  return "record" in fresh || (mayPass(fresh.status) && isPatient())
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
    showRefusal(gameId, reply, reply.retryAfter !== undefined && isPatient(), answeredAt);
    return reply.status === 404 ? undefined : { retryAfter: reply.retryAfter };
  }

  last = reply;
  // By this browser's clock alone. No header's date counts, since the house or a cache wrote that.
  answeredAt = visitor.now();
  refusedSince = undefined;
  showOutage();
  if (isStale(gameId, reply.record)) await checkRecord(gameId, reply.record, known);
  const { alone, judgement } = current() ?? {};
  return judgement?.pending && alone?.round
    ? { drawsAt: traitsOf(alone.round).drawsAt }
    : undefined;
}
