import { inName, inText } from "../names/unseen.js";

export type Child = Node | string | false | undefined;

/** Strings become text nodes. Nothing on these pages is ever parsed as markup. */
export function el<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  fill(element, ...children);
  return element;
}

export function set<E extends Element>(element: E, attributes: Record<string, string | number>): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

export function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: Child[]
): SVGElement {
  const element = set(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
  fill(element, ...children);
  return element;
}

/** Somebody's own text, in its own direction. It can neither reorder nor hide anything. */
export function theirs(text: string, className = ""): HTMLElement {
  return el("bdi", className, ...inText(text).map(marked));
}

/** An entrant's name, with whatever could make it pass for another's marked. */
export function entrant(name: string): HTMLElement {
  return el("bdi", "", ...inName(name).map(marked));
}

function marked(part: string | number): Child {
  if (typeof part === "string") return part;
  const code = `U+${part.toString(16).toUpperCase().padStart(4, "0")}`;
  return set(el("span", "invisible", code), { dir: "ltr", title: "An invisible character" });
}

export function link(label: string, href: string): HTMLAnchorElement {
  return set(el("a", "", label), { href });
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`The page has no #${id}`);
  return element;
}

export function button(
  label: string,
  action: () => void,
  className = "primary",
): HTMLButtonElement {
  const element = set(el("button", className, label), { type: "button" });
  element.addEventListener("click", action);
  return element;
}

/** Names and values. An undefined value leaves its row out. */
export type Rows = Record<string, string | number | undefined>;

export function rows(values: Rows): HTMLElement {
  const list = el("dl", "");
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined) list.append(el("dt", "", name), el("dd", "", theirs(String(value))));
  }
  return list;
}

export function download(name: string, type: string, content: string): void {
  const file = link("", URL.createObjectURL(new Blob([content], { type })));
  set(file, { download: name }).click();
}

let format: Intl.DateTimeFormat | undefined;

export function time(seconds: number | bigint): string {
  const date = new Date(Number(seconds) * 1000);
  format ??= new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "long" });
  return Number.isNaN(date.getTime()) ? `${seconds} (Unix time)` : format.format(date);
}

export type Time = typeof time;

export function afterPaint(work: () => void): void {
  requestAnimationFrame(() => setTimeout(work));
}

/** For what is below the verdict. The first local time takes a phone a while, so UTC stands in until then. */
export function withTimes(draw: (write: Time) => HTMLElement): HTMLElement {
  if (format) return draw(time);
  const first = draw((seconds) => new Date(Number(seconds) * 1000).toUTCString());
  afterPaint(() => {
    first.replaceWith(draw(time));
  });
  return first;
}
