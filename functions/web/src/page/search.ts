import { folded, hiddenName } from "../draws/raffle.js";

// People on a phone leave out accents too.
const loose = (text: string) =>
  /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : folded(text)
        .normalize("NFD")
        .replace(/[\u0300-\u036f]/g, "")
        .replaceAll("ß", "ss");

export interface Found {
  /** Indexes of names, whole matches first. */
  matches: number[];
  /** The one whose hidden name is what was typed. */
  unhidden?: number;
}

/** Searches a raffle's names. Nothing that is typed leaves the browser. */
export function searchOf(names: string[], gameId: string): (typed: string) => Found {
  let index: string[] | undefined;
  return (typed) => {
    index ??= names.map(loose);
    const wanted = loose(folded(typed));
    const code = hiddenName(gameId, typed);
    const unhidden = names.indexOf(code);
    const whole = unhidden < 0 ? [] : [unhidden];
    const partial: number[] = [];
    index.forEach((name, i) => {
      // "Ada" is in many a hidden name's digits, and is none of them.
      if (
        i === unhidden ||
        !name.includes(wanted) ||
        (!wanted.startsWith("#") && /^#[0-9a-f]{32}$/.test(name))
      )
        return;
      (name === wanted ? whole : partial).push(i);
    });
    return { matches: whole.concat(partial), unhidden: unhidden < 0 ? undefined : unhidden };
  };
}
