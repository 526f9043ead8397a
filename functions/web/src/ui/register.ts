// A register's entries and its alarm, for every page that reads one.
import { counted } from "../draws/draw.js";
import { breachWords } from "../judging/words/register.js";
import { dueAt } from "../protocol/beacon.js";
import type { Entry } from "../protocol/entry.js";
import type { Breach } from "../register/history.js";
import { banner } from "./banner.js";
import { button, download, el, fill, set, theirs, time, type Child } from "./dom.js";
import { pager } from "./pager.js";

/** `pathOf` gives a game's link on this site. `more` adds a line to an entry. */
export function entryList(
  entries: Entry[],
  pageSize: number,
  pathOf: (gameId: string) => string,
  more?: (entry: Entry) => Child,
): HTMLElement {
  const item = (entry: Entry) => {
    const { gameId, title, entrants, beaconRound } = entry;
    const name = title === "" ? el("i", "", "No title") : theirs(title);
    return el(
      "li",
      "",
      set(el("a", "", name), { href: pathOf(gameId) }),
      el(
        "div",
        "soft",
        entrants > 0 && `${counted(entrants, "entrant")} · `,
        time(dueAt(beaconRound)),
      ),
      more?.(entry),
    );
  };
  const list = el("ul", "entries");
  const pages = pager("draws", entries.length, pageSize, (start, end) => {
    fill(list, ...entries.slice(start, end).map(item));
  });
  return el("div", "", list, pages.element);
}

export function breachBanner(breach: Breach): HTMLElement {
  const { register, checkpoints } = breach;
  const evidence = button("Download both signed versions", () => {
    const content = JSON.stringify({ register, checkpoints }, null, 2);
    download("register-evidence.json", "application/json", content);
  });
  return banner("failed", "⚠ Warning", breachWords(breach), el("div", "actions", evidence));
}

/** `done` is from 0 to 1. */
export function readingBar(done?: number): HTMLElement {
  const bar = set(el("progress", ""), done === undefined ? {} : { value: done });
  return el("label", "field", "Reading the register…", bar);
}
