// The entrants as they will be drawn from, to search and to leave people out of.
import { counted, grouped } from "../../draws/draw.js";
import { trim } from "../../fields/text.js";
import { searchOf } from "../../names/search.js";
import { button, byId, el, entrant, fill, set, theirs } from "../../ui/dom.js";
import { pager } from "../../ui/pager.js";
import { totals, without, type List } from "./plan.js";

const PAGE = 8;
const MOST_UNMATCHED = 10;

const search = byId("search", HTMLInputElement);
const excluded = byId("excluded", HTMLTextAreaElement);

let whole: List = { names: [], tickets: [] };
let entered = whole;
let remark = "";
let find = searchOf([], "");

export const leftOut = (): string => remark;
export const enteredList = (): List => entered;

export function showPeople(list = whole): void {
  whole = list;
  const { names, tickets, unmatched } = without(whole, excluded.value);
  entered = { names, tickets };
  find = searchOf(names, "");
  fill(byId("totals", HTMLElement), totals(entered));
  const out = whole.names.length - names.length;
  const some =
    unmatched.slice(0, MOST_UNMATCHED).join(", ") +
    (unmatched.length > MOST_UNMATCHED ? " and more" : "");
  remark =
    (out + unmatched.length > 0 ? `${grouped(out)} left out.` : "") +
    (some && ` Not found on the list, so nobody was left out for: ${some}.`);
  fill(byId("unmatched", HTMLElement), theirs(remark));
  showMatches();
}

function showMatches(): void {
  const matches =
    trim(search.value) === "" ? [...entered.names.keys()] : find(search.value).matches;
  const list = el("ul", "entrants");
  const pages = pager("entrants", matches.length, PAGE, (start, end) => {
    fill(list, ...matches.slice(start, end).map(row));
  });
  fill(
    byId("entrants", HTMLElement),
    matches.length > 0 ? list : el("p", "soft", "Nobody by that name."),
    pages.element,
  );
}

function row(index: number): HTMLElement {
  const name = entered.names[index] ?? "";
  const leaveOut = () => {
    excluded.value = trim(`${excluded.value}\n${name}`);
    showPeople();
    // Its button is gone, and the focus would go with it.
    byId("entrants", HTMLElement).querySelector("button")?.focus();
  };
  return el(
    "li",
    "who",
    el("span", "", entrant(name)),
    el("span", "soft", counted(entered.tickets[index] ?? 0, "ticket")),
    set(button("Leave out", leaveOut, "quiet"), { "aria-label": `Leave out ${name}` }),
  );
}

search.addEventListener("input", showMatches);
excluded.addEventListener("input", () => {
  showPeople();
});
