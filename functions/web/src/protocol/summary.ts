import type { Verdict } from "../types.js";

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
      return `This round has no outcome because a player's seed is missing. Which seed is missing is only the house's word, so count void games against it.${unknownKey}`;
    case "consistent":
      return `The arithmetic holds, but that proves nothing about a house.${unknownKey}`;
    case "verified":
      return proves;
  }
}
