import { el, theirs, type Child } from "../../ui/dom.js";

/** Something to read and perhaps to answer. Its words may quote the organiser's file. */
export function notice(words: string, ...actions: Child[]): HTMLElement {
  return el(
    "div",
    "notice",
    el("p", "", theirs(words)),
    actions.some(Boolean) && el("div", "actions", ...actions),
  );
}

export function problem(words: string, ...actions: Child[]): HTMLElement {
  const element = notice(words, ...actions);
  element.classList.add("problem");
  return element;
}

export function busy(words: string): HTMLElement {
  return el("label", "field", words, el("progress", ""));
}

export const NO_RELAY =
  "On this site no draw will happen by itself, because it was started with no source of random numbers. Whoever runs it should start it with --relay https://api.drand.sh.";
