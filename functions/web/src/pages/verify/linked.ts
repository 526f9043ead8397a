// The game in the player's link, followed to its end.
import type { Case } from "../../judging/case.js";
import { disclosedOf } from "../../judging/disclosed.js";
import { refusedGame } from "../../judging/refused.js";
import { traitsOf } from "../../judging/schemes/schemes.js";
import { fetchRecord, forceReveal } from "../../site/games.js";
import { poll, type Step } from "../../site/poll.js";
import type { Fetched } from "../../site/request.js";
import { byId, time } from "../../ui/dom.js";
import { showProgress } from "./progress.js";
import { check, current, isStale } from "./shown.js";
import { downloadButton, showAlarm, showOutage, showTrouble } from "./view.js";
import { visitor } from "./visitor.js";

type Known = Pick<Case, "disclosed" | "loaded">;

let following = false;
let last: Fetched | undefined;
let answeredAt = 0;

export function follow(gameId: string): void {
  following = true;
  showProgress("Fetching the game…");
  void poll(() => refresh(gameId));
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
  const known = knownNow(gameId);
  const reply = await forceReveal(gameId);
  if (!("record" in reply)) return reply.detail;
  // The player may have pasted another round meanwhile. And a house that did not end it is asked again.
  if (!following) return undefined;
  last = reply;
  await checkRecord(gameId, reply.record, known);
  byId("answer", HTMLElement).focus();
  return undefined;
}

async function refresh(gameId: string): Promise<Step> {
  const isFollowing = () => following && current()?.judgement.pending !== false;
  if (!isFollowing()) return undefined;
  const known = knownNow(gameId);
  const reply = await fetchRecord(gameId, last, (done) => {
    if (!last) showProgress("Fetching the game…", done === undefined ? undefined : 0.3 * done);
  });
  if (!("record" in reply) || !isFollowing()) showProgress();
  if (!isFollowing()) return undefined;
  if (!("record" in reply)) {
    showRefusal(gameId, reply.status, reply.detail);
    return reply.status === 404 ? undefined : {};
  }

  last = reply;
  answeredAt = visitor.now();
  showOutage();
  if (isStale(gameId, reply.record)) await checkRecord(gameId, reply.record, known);
  const { alone, judgement } = current() ?? {};
  return judgement?.pending && alone?.round
    ? { quietUntil: traitsOf(alone.round).drawsAt }
    : undefined;
}

function showRefusal(gameId: string, status: number, detail: string): void {
  const gone = status === 404;
  if (last && !gone) {
    showOutage(
      `The house is not giving the game. ${detail} Its last answer, shown below, came on ${time(answeredAt)}. This page keeps asking.`,
    );
    return;
  }
  showOutage();
  if (gone)
    showTrouble("No such game", detail, "Check that the link is whole, and ask whoever sent it.");
  else
    showTrouble(
      "The house did not give the game",
      detail,
      "Leave this page open. It keeps asking.",
    );
  const refused = refusedGame(visitor.memory, gameId, status);
  if (refused) showAlarm(refused.alarm, downloadButton("your receipt", refused.receipt));
}
