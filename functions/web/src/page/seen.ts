// When this browser first saw a game, which decides how much its verdict is worth here.
import type { Examination } from "../examine.js";
import { dueAt } from "../protocol/beacon.js";
import { hashText, statement } from "../protocol/statement.js";
import { firstSeen } from "./receipts.js";

export type Seen = "in-time" | "late" | "never";

/** Notes this sighting if it is the statement's first, and tells how the first one was. */
export function sight({ round, verdict }: Examination): Seen {
  if (!round || round.kind === "bare" || !verdict.trusted) return "never";
  // A beacon that is in the round is due, whatever this device's clock says.
  const due =
    round.kind === "joint" &&
    round.beaconRound !== 0 &&
    (round.beaconSignature !== undefined || dueAt(round.beaconRound) <= Date.now() / 1000);
  const now: Seen = verdict.verdict !== "pending" ? "never" : due ? "late" : "in-time";
  const first = firstSeen(hashText(statement(round)), now);
  return first === "in-time" || first === "late" ? first : "never";
}
