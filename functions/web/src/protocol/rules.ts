import type { Verdict } from "../types.js";
import type { Findings } from "./check.js";
import type { Signed } from "./statement.js";

/** What a scheme says about one round. The verifier asks these, and never which scheme it has. */
export interface Rules {
  scheme: Verdict["scheme"];
  /** Absent for a bare bet. */
  keyId?: string;
  /** Absent for a bare round. */
  signed?: Signed & { statement: string };
  /** For a scheme whose record grows while it is unfinished: how far it has got. */
  progress?: number;
  /** The scheme's own checks, from `alpha` to `outcome`. */
  run(): Findings;
  /** What the round proves and what it does not, in a player's words. */
  summary(verdict: Verdict["verdict"], trusted: boolean): string;
  /** How the round departs from what else a saved receipt with its statement holds, if it does. */
  departure?: (saved: Signed, findings: Findings) => string | undefined;
  /** What to add to a receipt check that passes, if the saved receipt does not cover the round. */
  beyond?: (saved: Signed) => string;
}
