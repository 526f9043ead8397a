// A raffle's winners, and its list of entrants.
import { counted, grouped, type Raffle } from "../../../draws/draw.js";
import { trim } from "../../../fields/text.js";
import { isHidden, searchOf, type Found } from "../../../names/search.js";
import { odds } from "../../../ui/chances.js";
import { button, byId, el, entrant, fill, set, theirs, type Child } from "../../../ui/dom.js";
import { pager } from "../../../ui/pager.js";
import { realName } from "../raffle/private-names.js";
import { prizeAt } from "./prizes.js";

const PAGE = 25;
const MOST_ON_TOP = 3;

// The page is drawn again when the raffle is, and whoever was looking for a name still is.
let typed = "";

/** The first few winners and spares. The list has them all. */
export function podium(raffle: Raffle, drawn: number[]): Child[] {
  const { names, winners } = raffle;
  const spares = drawn.slice(winners);
  const top = (indexes: number[]) =>
    indexes
      .slice(0, MOST_ON_TOP)
      .map((index) => [
        entrant(names[index] ?? ""),
        el("span", "number", ` no. ${grouped(index + 1)}`),
      ]);
  const more = (count: number) =>
    count > MOST_ON_TOP && ` and ${grouped(count - MOST_ON_TOP)} more`;
  return [
    el(
      "ol",
      `winners ${winners === 1 ? "lone" : ""}`,
      ...top(drawn.slice(0, winners)).map((name, place) =>
        el("li", "", el("div", "", el("div", "name", ...name), prize(raffle, place))),
      ),
    ),
    winners > MOST_ON_TOP &&
      el("p", "soft", `And ${counted(winners - MOST_ON_TOP, "more winner")}, in the list below.`),
    spares.length > 0 &&
      el(
        "p",
        "spares",
        el("span", "soft", spares.length === 1 ? "Spare: " : "Spares, in order: "),
        ...top(spares).flatMap((name, i) => [i > 0 && ", ", ...name]),
        more(spares.length),
      ),
    button(
      "Find a name",
      () => {
        byId("search", HTMLElement).focus();
      },
      "quiet",
    ),
  ];
}

/** The list, with those who were `drawn` first. */
export function entrants(raffle: Raffle, gameId: string, drawn?: number[]): HTMLElement {
  const { names, tickets } = raffle;
  const total = tickets.reduce((all, held) => all + BigInt(held), 0n);
  const places = new Map(drawn?.map((index, place) => [index, place]));
  const everyone = {
    matches: (drawn ?? []).concat([...names.keys()].filter((i) => !places.has(i))),
  };
  const hidden = names.every(isHidden);
  const search = searchOf(names, gameId);
  let found: Found = everyone;

  const row = (index: number) => {
    const name = names[index] ?? "";
    const held = BigInt(tickets[index] ?? 0);
    const shown = index === found.unhidden ? trim(typed) : realName(gameId, name);
    return el(
      "li",
      "",
      el("div", "who", entrant(shown), drawn && fate(places.get(index), raffle.winners)),
      prize(raffle, places.get(index)),
      el(
        "div",
        "soft",
        `No. ${grouped(index + 1)} · `,
        shown !== name && `Listed as ${name} · `,
        `${counted(held, "ticket")} · ${chance(held, total, raffle)}`,
      ),
    );
  };
  const list = el("ul", "entrants");
  const pages = pager("entrants", names.length, PAGE, (start, end) => {
    fill(list, ...found.matches.slice(start, end).map(row));
  });
  const count = set(el("p", "soft"), { role: "status" });
  // A spelling checker may send what is typed to its maker.
  const box = set(el("input", ""), {
    id: "search",
    type: "search",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  const refresh = () => {
    typed = box.value;
    found = trim(typed) === "" ? everyone : search(typed);
    const { length } = found.matches;
    fill(
      count,
      found === everyone
        ? `${counted(names.length, "entrant")}, with ${counted(total, "ticket")}.`
        : length > 0
          ? `${counted(length, "entrant")} found.`
          : `Nobody by that name is in this raffle.${hidden ? " Type it in full, as you entered it." : ""}`,
    );
    pages.show(0, length);
  };
  box.addEventListener("input", refresh);
  box.value = typed;
  refresh();
  return el(
    "section",
    "",
    el("h2", "", "The entrants"),
    el(
      "label",
      "field",
      hidden ? "Names are hidden. Type yours in full to find it" : "Find a name",
      box,
    ),
    el("p", "hint", "The search stays in your browser."),
    count,
    list,
    pages.element,
  );
}

function prize(raffle: Raffle, place: number | undefined): Child {
  const won = place !== undefined && prizeAt(raffle, place);
  return won && el("div", "prize", "Wins ", theirs(won.name));
}

function fate(place: number | undefined, winners: number): HTMLElement {
  if (place === undefined) return el("span", "tag", "Did not win");
  return place < winners
    ? el("span", "tag won", winners === 1 ? "Winner" : `Winner ${grouped(place + 1)}`)
    : el("span", "tag spare", `Spare ${grouped(place - winners + 1)}`);
}

// With several winners and unequal tickets, only the first draw's chance has a simple, exact value.
function chance(held: bigint, total: bigint, { winners }: Raffle): string {
  return `${odds(held, total)} chance ${winners === 1 ? "to win" : "to be drawn first"}`;
}
