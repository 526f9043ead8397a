import { grouped } from "../draws/draw.js";
import { button, el, fill, set } from "./dom.js";

export interface Pager {
  element: HTMLElement;
  /** Shows the page that has item `at`, of `total` items. */
  show(at: number, total?: number): void;
}

/** Keeps a long list to one page of elements. `render` is given the items from `start` up to `end`. */
export function pager(
  noun: string,
  count: number,
  size: number,
  render: (start: number, end: number) => void,
): Pager {
  let start = 0;
  const turn = (label: string, by: number, other: () => HTMLElement) => {
    const element = button(
      label,
      () => {
        show(start + by);
        // A button that has just been disabled would drop the keyboard's focus.
        if (element.disabled) other().focus();
      },
      "",
    );
    return set(element, { "aria-label": `${label} ${noun}` });
  };
  const earlier: HTMLButtonElement = turn("Previous", -size, () => later);
  const later: HTMLButtonElement = turn("Next", size, () => earlier);
  const where = set(el("span", "soft"), { role: "status" });
  const element = el("div", "pager", earlier, where, later);

  function show(at: number, total = count): void {
    count = total;
    start = Math.max(0, Math.min(at, count - 1));
    start -= start % size;
    const end = Math.min(start + size, count);
    element.hidden = count <= size;
    earlier.disabled = start === 0;
    later.disabled = end === count;
    fill(where, `Page ${grouped(start / size + 1)} of ${grouped(Math.ceil(count / size))}`);
    render(start, end);
  }
  show(0);
  return { element, show };
}
