// The top of the file as a table, with what each column is used for, and a filter.
import { folded } from "../../draws/raffle.js";
import { el, set, theirs, type Child } from "../../ui/dom.js";
import type { Preview } from "./service.js";
import type { Options } from "./words.js";

type Choose = (options: Options) => void;

const USES = ["Names", "Tickets", "Not used"];

let isFilterOpen = false;

export function columns(preview: Preview, options: Options, choose: Choose): Child[] {
  const { headings, sheets } = preview;
  return [
    sheets.length > 1 &&
      el(
        "label",
        "field",
        "Sheet",
        select("sheet", sheets, sheets[0], (sheet) => {
          choose({ sheet: [sheet] });
        }),
      ),
    ...(headings.length > 1
      ? [
          el("h3", "", "Which column is which?"),
          set(el("div", "columns", table(preview, choose)), {
            role: "region",
            tabindex: 0,
            "aria-label": "The first rows",
          }),
          el(
            "p",
            "hint",
            "Only the names and the tickets are published. Two columns of names are joined. A wide table slides sideways.",
          ),
          filter(preview, options.only ?? [], choose),
        ]
      : []),
  ];
}

function select(
  id: string,
  values: string[],
  chosen: string | undefined,
  changed: (value: string) => void,
): HTMLElement {
  const element = set(
    el("select", "", ...values.map((value) => set(el("option", "", value), { value }))),
    { id },
  );
  element.value = chosen ?? "";
  element.addEventListener("change", () => {
    changed(element.value);
  });
  return element;
}

const called = ({ headings }: Preview, column: number) =>
  (headings[column - 1] ?? "") || `Column ${column}`;

function table(preview: Preview, choose: Choose): HTMLElement {
  const { headings, rows, nameColumns, ticketsColumn } = preview;
  const useOf = (column: number) =>
    nameColumns.includes(column) ? "Names" : column === ticketsColumn ? "Tickets" : "Not used";
  const tone = (i: number) => (useOf(i + 1) === "Not used" ? "" : "used");
  // Naming a column settles the doubts about it, so only what changed is named.
  const change = (column: number, use: string) => {
    const names = nameColumns
      .filter((other) => other !== column)
      .concat(use === "Names" ? [column] : []);
    choose({
      ...(names.length !== nameColumns.length && { "name-column": names.map(String) }),
      ...((use === "Tickets" || column === ticketsColumn) && {
        "tickets-column": [use === "Tickets" ? String(column) : "none"],
      }),
    });
  };
  const head = (_: string, i: number) =>
    el(
      "th",
      tone(i),
      set(
        select(`use-${i + 1}`, USES, useOf(i + 1), (use) => {
          change(i + 1, use);
        }),
        { "aria-label": `Use ${called(preview, i + 1)} as` },
      ),
      theirs(called(preview, i + 1)),
    );
  return el(
    "table",
    "",
    el("thead", "", el("tr", "", ...headings.map(head))),
    el(
      "tbody",
      "",
      ...rows.map((row) => el("tr", "", ...row.map((cell, i) => el("td", tone(i), theirs(cell))))),
    ),
  );
}

function filter(preview: Preview, only: string[], choose: Choose): Child {
  // A doubt's answer names a column by its heading, and this by its number.
  const valueUnder = (column: number, given: string) => {
    const [name = "", ...value] = given.split("=");
    return name === String(column) || name === preview.headings[column - 1]
      ? [folded(value.join("="))]
      : [];
  };
  const group = (values: string[], i: number) => {
    const column = i + 1;
    const wanted = only.flatMap((given) => valueUnder(column, given));
    const boxes = values.map((value, v) => {
      const box = set(el("input", ""), { type: "checkbox", id: `only-${column}-${v}` });
      box.checked = wanted.length === 0 || wanted.includes(folded(value));
      // With none ticked there would be no filter, and so everybody.
      box.disabled = box.checked && new Set(wanted).size === 1;
      return box;
    });
    const element = el(
      "fieldset",
      "",
      el("legend", "", theirs(called(preview, column))),
      ...boxes.map((box, v) => el("label", "tick", box, theirs((values[v] ?? "") || "(empty)"))),
    );
    element.addEventListener("change", () => {
      const ticked = values.filter((_, v) => boxes[v]?.checked);
      const own =
        ticked.length === values.length ? [] : ticked.map((value) => `${column}=${value}`);
      choose({ only: only.filter((given) => valueUnder(column, given).length === 0).concat(own) });
    });
    return values.length > 1 && column !== preview.ticketsColumn && element;
  };
  const groups = preview.values.map(group);
  const details = el("details", "", el("summary", "", "Enter only some rows"), ...groups);
  details.open = isFilterOpen || only.length > 0;
  details.addEventListener("toggle", () => (isFilterOpen = details.open));
  return groups.some(Boolean) && details;
}
