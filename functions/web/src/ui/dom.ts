type Child = Node | string | false | undefined;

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

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`The page has no #${id}`);
  return element;
}

export function button(label: string, action: () => void): HTMLButtonElement {
  const element = el("button", "primary", label);
  element.addEventListener("click", action);
  return element;
}

/** Names and values. An undefined value leaves its row out. */
export type Rows = Record<string, string | number | undefined>;

export function rows(values: Rows): HTMLElement {
  const list = el("dl", "");
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined) list.append(el("dt", "", name), el("dd", "", String(value)));
  }
  return list;
}

export function download(name: string, type: string, content: string): void {
  const link = el("a", "");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
}

export function time(seconds: number | bigint): string {
  const date = new Date(Number(seconds) * 1000);
  return Number.isNaN(date.getTime())
    ? `${seconds} (Unix time)`
    : date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "long" });
}
