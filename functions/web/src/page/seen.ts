// When this browser first saw a game, which decides how much its verdict is worth here.
import type { Examination } from "../examine.js";
import { hashText } from "../protocol/statement.js";
import { firstSeen } from "./receipts.js";
import { pictureOf } from "./schemes.js";

export type Seen = "in-time" | "late" | "never";

/** Notes this sighting if it is the statement's first, and tells how the first one was. */
export function sight(examination: Examination): Seen {
  if (!examination.round) return "never";
  const { round, rules, verdict } = examination;
  if (!rules.signed || !verdict.trusted) return "never";
  const due = pictureOf(round).isLate?.(Date.now() / 1000);
  const now: Seen = verdict.verdict !== "pending" ? "never" : due ? "late" : "in-time";
  const first = firstSeen(hashText(rules.signed.statement), now);
  return first === "in-time" || first === "late" ? first : "never";
}
