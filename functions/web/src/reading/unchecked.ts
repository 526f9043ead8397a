// Names the values that look like a result and that no reader took, so that none seems to pass.
import type { Fields } from "../fields/fields.js";
import { JsonObject, type Json } from "../fields/json.js";
import { isLikeAResult } from "./vocabulary.js";
import { holdsRound } from "./wrapper.js";

export const MOST_UNCHECKED = 10;

const isEmpty = (value: Json) =>
  value === null || value === "" || (Array.isArray(value) && value.length === 0);

/** `round` has been read, and is `document` or was found in it. */
export function uncheckedIn(document: Json, round: Fields): string[] {
  const names = new Set<string>();
  const visit = (inside: Json, parent: string): void => {
    if (Array.isArray(inside)) for (const item of inside) visit(item, parent);
    if (!(inside instanceof JsonObject)) return;
    for (const member of inside.members) {
      const [name, value] = member;
      const use = round.uses.get(member);
      if (use === "read" || names.size === MOST_UNCHECKED || isEmpty(value)) continue;
      const whole = parent === "" ? name : `${parent}.${name}`;
      const path = whole.length > 64 ? `...${whole.slice(-61)}` : whole;
      // The names are a stranger's text, and are shown as they are.
      if ((use === "alias" || isLikeAResult(name)) && !holdsRound(value))
        names.add(path.replace(/[^ -~\u00c0-\u024f]/gu, "?"));
      else visit(value, path);
    }
  };
  visit(document, "");
  return [...names];
}
