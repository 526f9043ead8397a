// A page's answer, and the step that follows from it.
import { el, type Child } from "./dom.js";

export function banner(tone: string, headline: string, ...lines: Child[]): HTMLElement {
  return el(
    "div",
    `banner ${tone}`,
    el("h2", "", headline),
    ...lines.map((line) => (typeof line === "string" ? el("p", "", line) : line)),
  );
}

export function next(step: string, ...actions: Child[]): HTMLElement {
  return el("div", "next", el("p", "", el("b", "", "What now? "), step), ...actions);
}
