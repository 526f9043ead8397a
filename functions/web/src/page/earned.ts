// What a verified round is worth to this visitor, given when they first saw it.
import type { Round } from "../protocol/round.js";
import type { Seen } from "./seen.js";

export interface Earned {
  /** Only `unchosen` gets the strongest green. */
  level: "unchosen" | "fair-to-players" | "unchanged" | "signed";
  headline: string;
  detail: string;
}

export function earned(round: Round, seen: Seen): Earned {
  if (seen !== "in-time")
    return {
      level: "signed",
      headline: "The house signed it, and it adds up",
      detail: needed(round),
    };
  if (round.kind !== "joint")
    return {
      level: "unchanged",
      headline: "Verified: unchanged, but the house could have chosen it",
      detail:
        "This is the outcome on the receipt that this browser saw before the end. That does not prove it was random: the house could create games until it liked one.",
    };
  return round.beaconRound === 0
    ? {
        level: "fair-to-players",
        headline: "Verified: fair to each player who brought a fresh seed",
        detail:
          "That holds for a player who released their seed only after checking the receipt. A spectator cannot tell whose the seats were: they may all have been the house's.",
      }
    : {
        level: "unchosen",
        headline: "Verified: nobody could have chosen the outcome",
        detail:
          "This browser saw the signed game before its beacon was due, so nobody could know the outcome when the game was fixed.",
      };
}

function needed(round: Round): string {
  if (round.kind !== "joint")
    return "To know that the outcome is unchanged, you needed the receipt before the game was played. Even that does not prove it was random: the house could create games until it liked one.";
  const ways = [
    round.beaconRound !== 0 && "the receipt before the beacon was due",
    round.playerHashes.length > 0 &&
      "a fresh seed of your own in the game, released only after you had the receipt",
  ].filter((way) => way !== false);
  return `This browser has no record of seeing the game in time, so it cannot tell whether the house chose the outcome. To know that it did not, you needed ${ways.join(", or ")}.`;
}
