// A series' plays, as a table in pages.
import type { FullDraw } from "../../../draws/draw.js";
import type { Marks } from "../../../judging/schemes/traits.js";
import { chances } from "../../../ui/chances.js";
import { el, fill, set, theirs } from "../../../ui/dom.js";
import { inBrief } from "../../../ui/drawn.js";
import { pager } from "../../../ui/pager.js";

const PAGE = 25;

export function playsTable(
  plays: (FullDraw & { wager: string })[],
  results: number[][],
  marks?: Marks,
): HTMLElement {
  let wanted = marks?.differs;
  const row = (play: (typeof plays)[0], nonce: number) => {
    const differs = nonce === marks?.differs;
    const covered = nonce < (marks?.covered ?? 0);
    const element = el(
      "tr",
      differs ? "differs" : covered ? "covered" : "",
      set(el("th", "", String(nonce)), { scope: "row" }),
      el(
        "td",
        "",
        theirs(play.wager || "No wager"),
        el("span", "hint", play.description),
        (play.weights !== undefined || play.choices === 1) &&
          el("details", "hint", el("summary", "", "The chances"), ...chances(play)),
        covered && el("span", "mark", "✓ On your slip"),
        differs && el("span", "mark", "✗ First that differs", marks.shown && ". You were shown:"),
        differs && marks.shown && inBrief(play, marks.shown),
      ),
      el("td", "", inBrief(play, results[nonce] ?? [])),
    );
    return nonce === wanted ? set(element, { "aria-current": "true", tabindex: -1 }) : element;
  };
  const body = el("tbody", "");
  const pages = pager("plays", plays.length, PAGE, (start, end) => {
    fill(body, ...plays.slice(start, end).map((play, i) => row(play, start + i)));
  });
  if (wanted !== undefined) pages.show(wanted);

  const nonce = set(el("input", ""), {
    id: "jump",
    type: "number",
    inputmode: "numeric",
    min: 0,
    max: plays.length - 1,
    required: "",
  });
  const jump = el("form", "actions", el("label", "", "Go to nonce", nonce), el("button", "", "Go"));
  const go = () => {
    if (!nonce.validity.valid) return;
    wanted = nonce.valueAsNumber;
    pages.show(wanted);
  };
  nonce.addEventListener("input", go);
  jump.addEventListener("submit", (event) => {
    event.preventDefault();
    go();
    body.querySelector<HTMLElement>("[aria-current]")?.focus();
  });

  const heads = ["Nonce", "Wager", "Result"].map((name) =>
    set(el("th", "", name), { scope: "col" }),
  );
  return el(
    "section",
    "",
    el("h2", "", "Every play"),
    el(
      "p",
      marks?.differs === undefined ? "soft" : "wrong",
      marks?.note ?? "The nonce is a play's number, from 0.",
    ),
    plays.length > PAGE && jump,
    el("table", "plays", el("thead", "", el("tr", "", ...heads)), body),
    pages.element,
  );
}
