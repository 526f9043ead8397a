// What the page says when the site does not give the game in the link, or does not end it.
import { refusedGame } from "../../judging/refused.js";
import type { Refused } from "../../site/request.js";
import { time } from "../../ui/dom.js";
import { downloadButton, showAlarm, showOutage, showTrouble } from "./view.js";
import { visitor } from "./visitor.js";

const BUSY = "The site is busy";
const CROWD = "Many people may be asking at once.";
const KEEPS_ASKING = "Leave this page open. It keeps asking.";

/** `answeredAt` is when the game that is on the screen came, if one is. */
export function showRefusal(
  gameId: string,
  refused: Refused,
  isOnlyBusy: boolean,
  answeredAt?: number,
): void {
  const { status, detail = isOnlyBusy ? CROWD : `It answered ${status}.` } = refused;
  if (answeredAt !== undefined && status !== 404) {
    showOutage(
      `${isOnlyBusy ? BUSY : "The house is not giving the game"}. ${detail} Its last answer, shown below, came on ${time(answeredAt)}. This page keeps asking.`,
    );
    return;
  }
  showOutage();
  const held = refusedGame(visitor.memory, gameId, status);
  const receipt = held && downloadButton("your receipt", held.receipt);
  if (isOnlyBusy) {
    showTrouble(BUSY, detail, KEEPS_ASKING, "never", receipt);
    return;
  }
  if (status === 404)
    showTrouble("No such game", detail, "Check that the link is whole, and ask whoever sent it.");
  else showTrouble("The house did not give the game", detail, KEEPS_ASKING);
  if (receipt) showAlarm(held.alarm, receipt);
}

export function whyNotEnded({ status, detail, retryAfter }: Refused): string {
  return retryAfter === undefined
    ? `The house did not reveal. ${detail ?? `It answered ${status}.`}`
    : `${BUSY}, and did not end the game. ${detail ?? CROWD}`;
}
