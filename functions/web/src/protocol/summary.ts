import type { Verdict } from "../types.js";
import type { JointRound, Round } from "./round.js";

/** What each verdict proves and what it does not, in a player's words. */
export function summary(verdict: Verdict["verdict"], round: Round, trusted: boolean): string {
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
      return round.kind === "joint"
        ? joint(round)
        : "The outcome is the one that the house signed, so it is unchanged if this is the receipt you got before playing. That does not prove it was random: the house could create games until it liked one.";
  }
}

function joint(round: JointRound): string {
  const conditions = [];
  if (round.playerHashes.length > 0)
    conditions.push("you made a fresh seed and released it only after checking the receipt");
  if (round.beaconRound !== 0) conditions.push("you had the receipt before the beacon's time");
  return `The house signed this game, and it has exactly one outcome. Nobody could choose that outcome if ${conditions.join(", or if ")}. A round first seen after it ended shows only that the house signed it.`;
}
