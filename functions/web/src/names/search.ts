import { folded, hiddenName } from "../draws/raffle.js";
import { look } from "./look.js";

export interface Found {
  /** Indexes of names, whole matches first. */
  matches: number[];
  /** The one whose hidden name is what was typed. */
  unhidden?: number;
}

export const isHidden = (name: string) => /^#[0-9a-f]{32}$/.test(name);

/** Searches a raffle's names by what they look like. Nothing that is typed leaves the browser. */
export function searchOf(names: string[], gameId: string): (typed: string) => Found {
  let index: string[] | undefined;
  return (typed) => {
    index ??= names.map(look);
    const wanted = look(typed);
    const unhidden = names.indexOf(hiddenName(gameId, typed));
    const same = unhidden < 0 ? [] : [unhidden];
    const alike: number[] = [];
    const partial: number[] = [];
    index.forEach((name, i) => {
      // "Ada" is in many a hidden name's digits, and is none of them.
      if (i === unhidden || !name.includes(wanted) || (!wanted.startsWith("#") && isHidden(name)))
        return;
      if (name !== wanted) partial.push(i);
      else (folded(names[i] ?? "") === folded(typed) ? same : alike).push(i);
    });
    return { matches: same.concat(alike, partial), unhidden: unhidden < 0 ? undefined : unhidden };
  };
}
