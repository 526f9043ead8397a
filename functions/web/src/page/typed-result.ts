import { trim } from "../fields/text.js";
import { RANKS, SUITS } from "../ui/pieces.js";

const SUIT_LETTERS = "DHSC";

/** A result as a player types it, in the shape that a bare bet states it. */
export function typedResult(game: string, typed: string): string | (string | number)[] {
  if (game === "dice" || game === "limbo") return typed.replace(",", ".");
  const parts = trim(typed.replace(/[[\]\p{Variation_Selector}]/gu, ""))
    .split(/[\s,;]+/)
    .filter((part) => part !== "");
  if (game === "cards" || game === "deck") return parts.map(card);
  // One number for plinko is its slot, and for a pocket "17 black" is 17.
  if (game === "plinko" && parts.length === 1) return typed;
  return game === "roulette" ? parts.filter((part) => !/^(red|black|green)$/i.test(part)) : parts;
}

/** "K♥", "♥K" or "kh". Anything else is left for the reader to take as a number, or to refuse. */
function card(typed: string): string | number {
  const letters = SUITS.reduce(
    (text, suit, i) => text.replace(suit, SUIT_LETTERS.charAt(i)),
    typed.toUpperCase(),
  );
  const [, rank = "", suit = ""] =
    /^(.+)([DHSC])$/.exec(letters.replace(/^([DHSC])(.+)$/, "$2$1")) ?? [];
  const index = RANKS.indexOf(rank === "T" ? "10" : rank);
  return index < 0 ? typed : 4 * index + SUIT_LETTERS.indexOf(suit);
}
