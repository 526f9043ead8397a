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

/** Somebody's own text, in its own direction. It cannot reorder the words around it. */
export function theirs(text: string, className = ""): HTMLElement {
  // Each override is boxed in and marked, or "\u202eanA" would win a raffle as Ana. Twenty will do.
  const parts = text.split(/([\u202a-\u202e\u2066-\u2069])/);
  const boxed = parts
    .slice(0, 40)
    .map((part, i) => (i % 2 === 1 ? el("span", "override", part) : part));
  return el("bdi", className, ...boxed, parts.filter((_, i) => i >= 40 && i % 2 === 0).join(""));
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
