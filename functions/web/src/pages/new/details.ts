// The title, the prizes and the time, as the form has them.
import { trim } from "../../fields/text.js";
import { button, byId, el, fill, set } from "../../ui/dom.js";
import type { Details } from "./plan.js";

const MOST_PRIZES = 100;

const rows = byId("prizes", HTMLElement);
const add = byId("add-prize", HTMLButtonElement);
const input = (id: string) => byId(id, HTMLInputElement);
const line = (text: string) => trim(text.replace(/\s+/g, " "));

export function details(): Details {
  return {
    title: line(input("title").value),
    rules: trim(byId("rules", HTMLTextAreaElement).value),
    prizes: [...rows.children].map((row) => {
      const [name, count] = row.querySelectorAll("input");
      return { name: line(name?.value ?? ""), count: Number(count?.value) };
    }),
    spares: Number(input("spares").value),
    drawAt: seconds(input("at").value),
    hidden: input("hide").checked,
    register: input("register").checked,
  };
}

// A time that the clocks skip would be moved by an hour in silence.
function seconds(local: string): number {
  const date = new Date(local);
  return date.getHours() === Number(local.slice(11, 13)) ? Math.floor(date.getTime() / 1000) : NaN;
}

export function watchDetails(): void {
  fill(
    byId("zone", HTMLElement),
    `your time, ${new Intl.DateTimeFormat().resolvedOptions().timeZone.replaceAll("_", " ")}`,
  );
  addPrize();
  add.addEventListener("click", () => {
    addPrize().focus();
  });
}

function addPrize(): HTMLElement {
  const name = set(el("input", ""), { maxlength: 200 });
  const count = set(el("input", ""), { type: "number", min: 1, value: 1, inputmode: "numeric" });
  const remove = button(
    "✕",
    () => {
      row.remove();
      renumber();
      add.focus();
    },
    "",
  );
  const row = el(
    "div",
    "prize-row",
    el("label", "field", el("span", ""), name),
    el("label", "field", "Winners", count),
    remove,
  );
  rows.append(row);
  renumber();
  return name;
}

function renumber(): void {
  [...rows.children].forEach((row, i) => {
    const called = i === 0 ? "First prize" : `Prize ${i + 1}`;
    row.querySelector("span")?.replaceChildren(called);
    const remove = row.querySelector("button");
    if (remove)
      set(remove, { "aria-label": `Remove ${called.toLowerCase()}` }).hidden =
        rows.children.length === 1;
  });
  add.hidden = rows.children.length >= MOST_PRIZES;
}
