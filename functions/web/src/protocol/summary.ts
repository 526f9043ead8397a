import type { Verdict } from "../types.js";

export const OTHER_RECEIPT =
  "The round passes its own checks, but not the comparison with your saved receipt, so do not rely on it. That check says whether this accuses anybody.";

/** What each verdict means, in a player's words. `proves` is the scheme's own text for `verified`. */
export function summary(verdict: Verdict["verdict"], trusted: boolean, proves: string): string {
  const unknownKey = trusted
    ? ""
    : " It is not signed by a trusted key, so anyone could have made it.";
  switch (verdict) {
    case "failed":
      return "A check failed, so do not rely on this round. Either the house cheated or this copy was changed.";
    case "pending":
      return `This round has no outcome yet. Keep the receipt and check again when the game ends.${unknownKey}`;
    case "void":
      return `This round has no outcome because a player's seed is missing. Endings are not signed, so anyone can drop a seed from a copy, and a copy with every seed settles it. If the house itself shows the game as void, count that against it.${unknownKey}`;
    case "consistent":
      return `The arithmetic holds, but that proves nothing about a house.${unknownKey}`;
    case "verified":
      return proves;
  }
}
