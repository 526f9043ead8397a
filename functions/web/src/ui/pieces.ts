// One result as a small thing: a card, a ball, a pocket or a plain number.
import type { FullDraw } from "../draws/draw.js";
import { el, set, theirs } from "./dom.js";

const RANKS = ["2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K", "A"];
const SUITS = ["♦", "♥", "♠", "♣"];
const FACES: Record<string, string> = { J: "jack", Q: "queen", K: "king", A: "ace" };
const SUIT_NAMES = ["diamonds", "hearts", "spades", "clubs"];
const RED = [1, 3, 5, 7, 9, 12, 14, 16, 18, 19, 21, 23, 25, 27, 30, 32, 34, 36];

function card(number: number): HTMLElement {
  const rank = RANKS[number >> 2] ?? "";
  const suit = number % 4;
  // The selector keeps a phone from drawing the suit as an emoji.
  const face = el(
    "span",
    `card ${suit < 2 ? "red" : ""}`,
    el("span", "", rank),
    el("span", "suit", `${SUITS[suit] ?? ""}\ufe0e`),
  );
  return set(face, {
    role: "img",
    "aria-label": `${FACES[rank] ?? rank} of ${SUIT_NAMES[suit] ?? ""}`,
  });
}

function pocket(number: number): HTMLElement {
  const colour = number === 0 ? "green" : RED.includes(number) ? "red" : "black";
  return el(
    "span",
    "spin",
    el("span", `pocket ${colour}`, String(number)),
    " ",
    el("span", "soft", colour),
  );
}

/** Only a draw's type gives a number a meaning, so any other stays a number. */
export function piece(draw: FullDraw, number: number): HTMLElement {
  switch (draw.type) {
    case "cards":
    case "deck":
      return card(number);
    case "roulette":
      return pocket(number);
    case "keno":
    case "lottery":
      return el("span", `ball hue${Math.floor(number / 10) % 5}`, String(number));
    default:
      return theirs(draw.label?.(number) ?? String(number), "chip");
  }
}
