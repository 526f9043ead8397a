// Numbers and results as a site shows them or a player types them.
import { drawOf } from "../reading/vocabulary.js";

const RANKS = "2 3 4 5 6 7 8 9 10 J Q K A".split(" ");

export const GROUPED = /^[1-9]\d{0,2}([.,' \u00a0\u202f]\d{3}){1,9}$/;

/** Without a spreadsheet's formatting. "1,000" and "1.000" keep theirs: either may be one. */
export function typedWhole(typed: string): string {
  return GROUPED.test(typed) && !/^\d+[.,]000$/.test(typed)
    ? typed.replace(/\D/g, "")
    : typed.replace(/^#?(\d+)([.,]00?)?$/, "$1");
}

/** In the shape that a bare bet states it. Whatever is not understood is left for the reader to refuse. */
export function typedResult(game: string, shown: string): string | string[] {
  const whole = shown
    .replace(/[\u00a0\u202f]/g, " ")
    .replace(/\ufe0e|\ufe0f|^(win|won|loss|lose|lost)\n/gi, "");
  const parts = whole.split(/[\t-\r ,;|[\]]+/).filter((part) => part !== "");
  if (game === "cards" || game === "deck") return parts.map(card);
  // A lone number in a game of hands is a total or a payout.
  if (drawOf(game) === "cards")
    return whole.startsWith("[") || parts.some((part) => card(part) !== part)
      ? parts.map(card)
      : whole;
  if (whole.startsWith("[") || game === "mines" || game === "keno") return parts;
  // The numbers under a lone result are a slider's marks, or a payout.
  const [typed = ""] = whole.split(/[\r\n]/);
  // One number for plinko is its slot, which a spreadsheet may write as "8,0".
  if (game === "plinko" && /^[^ ,;|]*([ ,;|]+[^ ,;|]+){2}/.test(typed)) return parts;
  // One or a thousand. The reader refuses it with a comma; with a point it would cut it to hundredths.
  if (game === "limbo" && /^[1-9]\d{0,2}[.,]\d{3} ?[xX×]?$/.test(typed))
    return typed.replace(".", ",");
  if (game === "dice" || game === "limbo") {
    // Thousands are plain only beside decimals: "1,234" alone could be either.
    const group = /^\d{1,3}(?:([., ])\d{3}){1,4}(?!\1)[.,]\d+ ?[xX×]?$/.exec(typed)?.[1];
    return (group ? typed.replaceAll(group, "") : typed).replaceAll(",", ".");
  }
  // "2.0" is a spreadsheet's 2, but "2.00" is more likely a payout.
  return typed
    .replace(/ ?\(?\b(red|black|green)\b\)? ?/gi, "")
    .replace(/[.,]0$/, "")
    .replace(/^(\d+),(\d+ ?[xX×]?)$/, "$1.$2");
}

/** "K♥", "♥K" or "kh". */
function card(typed: string): string {
  const letters = typed
    .toUpperCase()
    .replace(/[♦♥♠♣]/g, (suit) => "DHSC".charAt("♦♥♠♣".indexOf(suit)));
  const [, rank = "", suit = ""] =
    /^(.+)([DHSC])$/.exec(letters.replace(/^([DHSC])(.+)$/, "$2$1")) ?? [];
  const index = RANKS.indexOf(rank === "T" ? "10" : rank);
  return index < 0 ? typed : String(4 * index + "DHSC".indexOf(suit));
}
