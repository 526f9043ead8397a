// The dice's controls.

import { button, byId, download, el, fill, link } from "../../ui/dom.js";
import { Refused } from "./call.js";
import { bet, FIRST_CHIPS, Seat } from "./seat.js";

const stake = byId("stake", HTMLInputElement);
const side = byId("side", HTMLSelectElement);
const roller = byId("roll", HTMLButtonElement);
const ender = byId("end", HTMLButtonElement);
const result = byId("dice-result", HTMLElement);
let seat: Seat | undefined;

async function roll(): Promise<void> {
  seat ??= await Seat.take();
  const before = seat.chips;
  const rolled = await seat.roll(bet(stake.valueAsNumber, side.value));
  const change = seat.chips - before;
  fill(
    result,
    el("p", "big", (rolled / 100).toFixed(2)),
    el("p", "caption", `You ${change > 0 ? "win" : "lose"} ${Math.abs(change)}.`),
    el("p", "caption soft", `You hold the slip for ${rolls(seat.series.receipt.playCount)}.`),
  );
}

async function end(): Promise<void> {
  if (!seat) return;
  const verdict = await seat.end();
  if (verdict.verdict === "unreadable" || verdict.verdict === "pending")
    throw new Refused("The house did not reveal the series.");
  const { unanswered } = verdict;
  const wouldGive = unanswered?.results?.[0]?.[0];
  leave(
    el(
      "div",
      `banner ${verdict.verdict}`,
      el(
        "h3",
        "",
        verdict.verdict === "verified"
          ? `✓ Verified: the house could not change ${rolls(verdict.results?.length ?? 0)}`
          : `✗ This series is ${verdict.verdict}`,
      ),
      el(
        "p",
        "",
        verdict.verdict === "verified"
          ? `Each wager and roll that you saw is right. The bets that the house took leave you ${seat.chips} chips.`
          : (verdict.checks.find((check) => check.result === "fail")?.detail ?? verdict.summary),
      ),
      wouldGive !== undefined &&
        el(
          "p",
          "",
          `Your last bet got no slip${unanswered?.taken ? ", but the house took it. Its roll was" : ". Its roll would have been"} ${(wouldGive / 100).toFixed(2)}.`,
        ),
    ),
  );
}

function rolls(count: number): string {
  return count === 1 ? "your roll" : `your ${count} rolls`;
}

/** Gives up the seat, and hands the player their evidence. */
function leave(message: HTMLElement): void {
  const receipt = seat?.series.receipt;
  seat = undefined;
  Seat.leave();
  fill(result, message);
  if (!receipt) return;

  const save = button("Download your receipt", () => {
    download(`receipt-${receipt.gameId}.json`, "application/json", JSON.stringify(receipt));
  });
  result.append(el("div", "actions", save, link("Open this series", `/verify/${receipt.gameId}`)));
}

async function act(step: () => Promise<void>, control?: HTMLElement): Promise<void> {
  roller.disabled = ender.disabled = true;
  try {
    await step();
  } catch (error) {
    const notice = el(
      "p",
      "notice",
      `That did not work. ${error instanceof Error ? error.message : ""}`,
    );
    // A table that will not end the series must not hold the player in it.
    if (error instanceof Refused && step === end) leave(notice);
    else fill(result, notice);
  }
  const waiting = seat?.series.receipt.unanswered !== undefined;
  fill(roller, waiting ? "Send the same bet again" : "Roll");
  stake.max = String(seat?.chips ?? FIRST_CHIPS);
  fill(byId("dice-chips", HTMLElement), stake.max);
  stake.disabled = side.disabled = waiting;
  roller.disabled = false;
  ender.disabled = !seat;
  (control === ender && !seat ? result : control)?.focus();
}

export function openDice(): void {
  byId("dice", HTMLElement).addEventListener("submit", (event) => {
    event.preventDefault();
    void act(roll, roller);
  });
  ender.addEventListener("click", () => void act(end, ender));
  void act(async () => {
    seat = await Seat.resume();
  });
}
