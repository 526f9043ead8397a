// When this browser first saw a game, and what else it saw then. That decides what its verdict is worth.
import type { Examination } from "../examine.js";
import { hashText } from "../protocol/statement.js";
import { look } from "../names/look.js";
import { parsed } from "../memory/notes.js";
import { traitsOf } from "./schemes/schemes.js";
import { isHidden } from "../names/search.js";
import type { Visitor } from "./visitor.js";

export type Seen = "in-time" | "late" | "never";

/** Another game that was waiting for its draw at the same time, and what the two share. */
export interface Try {
  gameId: string;
  shares: "list" | "terms" | "number of hidden names";
}

export interface Sighting {
  seen: Seen;
  tries: Try[];
  /** Set where it is only a saved copy's note of what some browser saw. */
  isNoted?: boolean;
}

export const UNSEEN: Sighting = { seen: "never", tries: [] };

/** What is noted of a beacon game that was seen in time. Any other's note is just a `Seen`. */
interface Waiting {
  gameId: string;
  keyId: string;
  /** From its first sighting until its draw, in Unix seconds. */
  from: number;
  until: number;
  list?: string;
  terms?: string;
}

/** Notes this sighting if it is the statement's first, and tells how the first one was. */
export function sight(visitor: Visitor, examination: Examination): Sighting {
  if (!examination.round) return UNSEEN;
  const { round, rules, verdict, trustedKeyIds } = examination;
  if (!rules.signed || !verdict.trusted) return UNSEEN;
  const { header, key, statement } = rules.signed;
  const traits = traitsOf(round);
  const now = visitor.now();
  const waiting = (from: number): Waiting | undefined =>
    traits.drawsAt === undefined
      ? undefined
      : {
          gameId: header.gameId,
          keyId: key.id,
          from,
          until: traits.drawsAt,
          list: traits.entrants && listKey(traits.entrants),
          terms: look(header.terms) === "" ? undefined : hashText(look(header.terms)),
        };

  const hash = hashText(statement);
  const first = visitor.memory.firstSeen(hash, () => {
    if (verdict.verdict !== "pending") return "never";
    if (traits.isLate?.(now)) return "late";
    return traits.drawsAt === undefined ? "in-time" : JSON.stringify(waiting(now));
  });
  // An older note has no time, and so was made before any that has one.
  const own = first === "in-time" ? waiting(0) : (parsed(first) as Waiting | undefined);
  if (!own) return { seen: first === "in-time" || first === "late" ? first : "never", tries: [] };
  const others = visitor.memory.othersSeen(hash).map((note) => parsed(note) as Waiting | undefined);
  return {
    seen: "in-time",
    tries: others.flatMap(
      (other) => (other && trustedKeyIds.has(other.keyId) && asTry(own, other)) || [],
    ),
  };
}

function asTry(own: Waiting, other: Waiting): Try | undefined {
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
