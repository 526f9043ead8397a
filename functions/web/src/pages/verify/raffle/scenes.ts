// What the middle of the stage shows. A winner who has yet to be revealed is not in it at all.
import { counted, grouped, type Raffle } from "../../../draws/draw.js";
import { countdown } from "../../../ui/countdown.js";
import { el, entrant, fill, theirs, time, type Child } from "../../../ui/dom.js";
import { pager } from "../../../ui/pager.js";
import { firstPrizes, prizeAt } from "../pictures/prizes.js";
import type { OnShow } from "./on-show.js";

const MOST_PRIZES = 6;
const MOST_RECENT = 4;
const PAGE = 6;
const LONG_NAME = 20;
const VERY_LONG_NAME = 50;

export function waiting({ raffle, drawsAt, finish }: OnShow): Child[] {
  return [
    el("p", "kicker", size(raffle)),
    drawsAt === undefined ? el("p", "huge", "Still to be drawn") : countdown(drawsAt),
    drawsAt !== undefined && el("p", "soft", time(drawsAt)),
    prizes(raffle),
    finish?.(),
  ];
}

export function ready(raffle: Raffle): Child[] {
  return [
    el("p", "kicker", size(raffle)),
    el("p", "huge", raffle.winners === 1 ? "We have a winner" : "The winners are in"),
    prizes(raffle),
  ];
}

export function withheld(): Child[] {
  return [
    el("p", "huge long", "No winners are shown"),
    el("p", "soft", "This view shows only a draw that your browser has verified, with no warning."),
  ];
}

/** The last `revealed` winners: the newest large, and under it those who came before. */
export function winners(raffle: Raffle, drawn: number[], revealed: number): Child[] {
  const place = raffle.winners - revealed;
  const list = el("ul", "called");
  const fillFrom = (start: number, end: number) => {
    fill(list, ...drawn.slice(start, end).map((index, i) => row(raffle, index, start + i)));
  };
  const newest = spotlight(raffle, drawn[place] ?? 0, place);
  if (place > 0) {
    fillFrom(place + 1, Math.min(place + 1 + MOST_RECENT, raffle.winners));
    return [newest, revealed > 1 && list];
  }
  const pages = pager("page", drawn.length - 1, PAGE, (start, end) => {
    fillFrom(start + 1, end + 1);
  });
  newest.classList.toggle("compact", drawn.length - 1 > PAGE);
  return [newest, drawn.length > 1 && list, pages.element];
}

function spotlight(raffle: Raffle, index: number, place: number): HTMLElement {
  const name = raffle.names[index] ?? "";
  const prize = prizeAt(raffle, place);
  const length = name.length > VERY_LONG_NAME ? "longer" : name.length > LONG_NAME ? "long" : "";
  return el(
    "div",
    place === 0 ? "spotlight first" : "spotlight",
    el(
      "p",
      "kicker",
      raffle.winners === 1
        ? "The winner"
        : `Winner ${grouped(place + 1)} of ${grouped(raffle.winners)}`,
    ),
    el("p", `huge ${length}`, entrant(name)),
    prize && el("p", "wins", theirs(prize.name)),
    el("p", "listed", `No. ${grouped(index + 1)} in the list`),
  );
}

function row(raffle: Raffle, index: number, place: number): HTMLElement {
  const prize = prizeAt(raffle, place);
  return el(
    "li",
    "",
    el(
      "span",
      "place",
      place < raffle.winners ? grouped(place + 1) : `Spare ${grouped(place - raffle.winners + 1)}`,
    ),
    el(
      "div",
      "",
      el("b", "", entrant(raffle.names[index] ?? "")),
      el("div", "soft", `No. ${grouped(index + 1)}`, prize && " · ", prize && theirs(prize.name)),
    ),
  );
}

function size({ winners: count, names }: Raffle): string {
  return `${counted(count, "winner")} from ${counted(names.length, "entrant")}`;
}

const prizes = (raffle: Raffle) => firstPrizes(raffle, MOST_PRIZES, "on-offer");
