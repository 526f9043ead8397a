// Rival games: whoever makes several for one draw can show the one that they like best.
import { look } from "../names/look.js";
import { isHidden } from "../names/search.js";
import type { Rules } from "../protocol/rules.js";
import { hashText } from "../protocol/statement.js";
import type { Traits } from "./schemes/traits.js";

/** Another game that was waiting for its draw at the same time, and what the two share. */
export interface Try {
  gameId: string;
  shares: "list" | "terms" | "number of hidden names";
}

/** What is noted of a beacon game that was seen in time. Any other's note is just a `Seen`. */
export interface Waiting {
  gameId: string;
  keyId: string;
  /** From its first sighting until its draw, in Unix seconds. */
  from: number;
  until: number;
  list?: string;
  terms?: string;
}

/** Undefined for a game with no beacon. */
export function waiting(
  { header, key }: NonNullable<Rules["signed"]>,
  { drawsAt, entrants }: Traits,
  from: number,
): Waiting | undefined {
  if (drawsAt === undefined) return undefined;
  return {
    gameId: header.gameId,
    keyId: key.id,
    from,
    until: drawsAt,
    list: entrants && listKey(entrants),
    terms: look(header.terms) === "" ? undefined : hashText(look(header.terms)),
  };
}

export function asTry(own: Waiting, other: Waiting): Try | undefined {
  if (Math.max(own.from, other.from) >= Math.min(own.until, other.until)) return undefined;
  const shares = (["list", "terms"] as const).find(
    (what) => own[what] && own[what] === other[what],
  );
  const isGuess = shares === "list" && own.list?.startsWith("#");
  return shares && { gameId: other.gameId, shares: isGuess ? "number of hidden names" : shares };
}

// A shuffle, other tickets or an invisible letter make no other list. Hidden names differ in every
// game, so only their number can be compared.
function listKey(names: string[]): string {
  const hash = hashText(
    names
      .map((name) => (isHidden(name) ? "#" : look(name)))
      .sort()
      .join("\n"),
  );
  return names.some(isHidden) ? `#${hash}` : hash;
}
