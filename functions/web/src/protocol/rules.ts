import type { Verdict } from "../types.js";
import type { Comparison, Findings } from "./check.js";
import type { Walk } from "./sites/chain.js";
import type { Signed } from "./statement.js";

/** What a scheme says about one round. The verifier asks these, and never which scheme it has. */
export interface Rules {
  scheme: Verdict["scheme"];
  /** Absent for a bare bet. */
  keyId?: string;
  /** Absent for a bare round. */
  signed?: Signed & { statement: string };
  /** For a game with a beacon and no players, which alone can be registered: what its entry says. */
  open?: { beaconRound: number; entrants: number };
  /** For a scheme whose record grows while it is unfinished: how far it has got. */
  progress?: number;
  /** Whether its verdict has the check `receipt` only if one was given. */
  hasNoReceipt?: boolean;
  /** The scheme's own checks, from `alpha` to `outcome`. */
  run(walk: Walk): Findings;
  /** What the round proves and what it does not, in a player's words. */
  summary(verdict: Verdict["verdict"], trusted: boolean, findings: Findings): string;
  /** Whatever tells this end of a game from another, since nothing signs it. */
  ending?: () => string;
  /** What the house signed both ways under the one statement, if it did. */
  fork?: (ours: Findings, saved: Signed, theirs: Findings) => string | undefined;
  /** How else the round departs from a sound receipt with its statement, if it does. */
  departure?: (saved: Signed, findings: Findings) => Comparison | undefined;
  /** What to add to a receipt check that passes, if one of the two holds more than the other. */
  beyond?: (saved: Signed) => string;
}
