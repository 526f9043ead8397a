// The odds that a draw's signed parameters set, in a player's words.
import { grouped, isUneven, sum, type FullDraw, type Raffle } from "../draws/draw.js";
import { el, entrant, fill, type Child } from "./dom.js";
import { pager } from "./pager.js";

const PAGE = 20;

/** Such as "12.5%" or "1 in 200". Rounding never makes a chance look certain, or nil. */
export function odds(share: bigint | number, of: bigint | number): string {
  const [held, total] = [BigInt(share), BigInt(of)];
  if (held === 0n) return "0%";
  const percent = Number((held * 1_000_000n) / total) / 10_000;
  if (percent < 1) return `1 in ${grouped((2n * total + held) / (2n * held))}`;
  return percent > 99.9 && held < total ? "over 99.9%" : `${Number(percent.toPrecision(3))}%`;
}

export function chances(draw: FullDraw): Child[] {
  const { weights, raffle, choices } = draw;
  const lead =
    choices === 1
      ? el("p", "wrong", "Only one result is possible, so nothing is left to chance.")
      : isUneven(draw) && el("p", "", el("b", "", "The chances are not equal."));
  if (weights) return [lead, ...byWeight(weights, draw.count)];
  return [lead, choices !== 1 && el("p", "", ...(raffle ? byTickets(raffle) : [even(draw)]))];
}

function byWeight(weights: number[], count: number): Child[] {
  const total = sum(weights);
  const list = el("ul", "facts");
  const pages = pager("chances", weights.length, PAGE, (start, end) => {
    const row = (weight: number, i: number) =>
      el(
        "li",
        "",
        `Entry ${start + i}: `,
        el("b", "", odds(weight, total)),
        ` (weight ${grouped(weight)})`,
      );
    fill(list, ...weights.slice(start, end).map(row));
  });
  const likeliest = weights.indexOf(Math.max(...weights));
  return [
    count > 1 && el("p", "soft", "These are the chances to be picked first."),
    // Or a favourite could hide on the last page.
    weights.length > PAGE &&
      el(
        "p",
        "",
        `No entry is likelier than entry ${likeliest}, with ${odds(weights[likeliest] ?? 0, total)}.`,
      ),
    list,
    pages.element,
  ];
}

function byTickets({ names, tickets, winners }: Raffle): Child[] {
  const held = tickets.map(BigInt);
  const total = held.reduce((all, each) => all + each);
  const most = held.reduce((a, b) => (a > b ? a : b));
  const fewest = held.reduce((a, b) => (a < b ? a : b));
  if (most === fewest)
    return [`Each entrant has the same chance to win: ${odds(winners, names.length)}.`];
  const favourite = held.indexOf(most);
  return [
    `The chance ${winners === 1 ? "to win" : "to be drawn first"} goes from ${odds(fewest, total)} up to ${odds(most, total)}, for no. ${grouped(favourite + 1)}, `,
    entrant(names[favourite] ?? ""),
    ".",
  ];
}

function even({ type, count, choices, segments }: FullDraw): string {
  const each = (what: string, n: number, drawn = 1) =>
    `Each of the ${grouped(n)} ${what} has the same chance: ${odds(drawn, n)}.`;
  switch (type) {
    case "dice":
      return each("rolls from 0.00 to 100.00", 10_001);
    case "limbo":
      return "The chance to reach a multiplier is 99% divided by it, so 49.5% for 2×.";
    case "roulette":
      return each("pockets", 37);
    case "wheel":
      return each("segments", segments ?? 1);
    case "plinko":
      return "At each row, left and right each have a chance of 50%.";
    case "mines":
      return each("tiles", 25, count);
    case "keno":
      return each("numbers", 40, count);
    case "cards":
      return each("cards", 52);
    case "deck":
      return each("cards", 52, count);
    default:
      return each("numbers", choices ?? 1, type === "integer" ? 1 : count);
  }
}
