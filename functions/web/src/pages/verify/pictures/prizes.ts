// A raffle's named prizes, and who won each.
import { grouped, type Prize, type Raffle } from "../../../draws/draw.js";
import { el, entrant, theirs, type Child } from "../../../ui/dom.js";

const MOST_ON_TOP = 3;
const MOST_NAMED = 10;

/** The prize of the winner who was drawn at `place`, from 0. */
export function prizeAt({ prizes }: Raffle, place: number): Prize | undefined {
  let end = 0;
  return prizes.find(({ count }) => place < (end += count));
}

// The count always comes first, so that a name cannot pass for one.
export function named({ name, count }: Prize): Child[] {
  return [el("span", "soft", `${grouped(count)} × `), theirs(name)];
}

/** The first `most`, and how many more there are. */
export function firstPrizes({ prizes }: Raffle, most: number, style: string, where = ""): Child {
  const more = prizes.length - most;
  return (
    prizes.length > 0 &&
    el(
      "ul",
      style,
      ...prizes.slice(0, most).map((prize) => el("li", "", ...named(prize))),
      more > 0 && el("li", "soft", `And ${more} more${where}`),
    )
  );
}

/** For the top of the page before the draw. */
export const prizesToWin = (raffle: Raffle) =>
  firstPrizes(raffle, MOST_ON_TOP, "to-win", ", below.");

/** Every prize, with its winners once they are `drawn`. */
export function allPrizes({ prizes, names }: Raffle, drawn?: number[]): Child {
  let end = 0;
  const row = (prize: Prize) => {
    const winners = drawn?.slice(end, (end += prize.count)) ?? [];
    const more = winners.length - MOST_NAMED;
    return el(
      "li",
      "",
      el("h3", "", ...named(prize)),
      ...winners
        .slice(0, MOST_NAMED)
        .map((index) =>
          el(
            "div",
            "",
            entrant(names[index] ?? ""),
            el("span", "number", ` no. ${grouped(index + 1)}`),
          ),
        ),
      more > 0 && el("div", "soft", `And ${grouped(more)} more, in the list below.`),
    );
  };
  return (
    prizes.length > 0 &&
    el("section", "", el("h2", "", "The prizes"), el("ul", "prizes", ...prizes.map(row)))
  );
}
