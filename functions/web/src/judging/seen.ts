// When this browser first saw a game, and what else it saw then. That decides what its verdict is worth.
import type { Examination } from "../examine.js";
import { parsed } from "../memory/notes.js";
import { hashText } from "../protocol/statement.js";
import { traitsOf } from "./schemes/schemes.js";
import { asTry, waiting, type Try, type Waiting } from "./tries.js";
import type { Visitor } from "./visitor.js";

export type Seen = "in-time" | "late" | "never";

export interface Sighting {
  seen: Seen;
  tries: Try[];
  /** Set where it is only a saved copy's note of what some browser saw. */
  isNoted?: boolean;
}

export const UNSEEN: Sighting = { seen: "never", tries: [] };

/** Notes this sighting if it is the statement's first, and tells how the first one was. */
export function sight(visitor: Visitor, examination: Examination): Sighting {
  if (!examination.round) return UNSEEN;
  const { round, rules, verdict, trustedKeyIds } = examination;
  const { signed } = rules;
  if (!signed || !verdict.trusted) return UNSEEN;
  const traits = traitsOf(round);
  const now = visitor.now();

  const hash = hashText(signed.statement);
  const first = visitor.memory.firstSeen(hash, () => {
    if (verdict.verdict !== "pending") return "never";
    if (traits.isLate?.(now)) return "late";
    return traits.drawsAt === undefined ? "in-time" : JSON.stringify(waiting(signed, traits, now));
  });
  // An older note has no time, and so was made before any that has one.
  const own =
    first === "in-time" ? waiting(signed, traits, 0) : (parsed(first) as Waiting | undefined);
  if (!own) return { seen: first === "in-time" || first === "late" ? first : "never", tries: [] };
  const others = visitor.memory.othersSeen(hash).map((note) => parsed(note) as Waiting | undefined);
  return {
    seen: "in-time",
    tries: others.flatMap(
      (other) => (other && trustedKeyIds.has(other.keyId) && asTry(own, other)) || [],
    ),
  };
}
