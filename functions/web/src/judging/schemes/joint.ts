import { isUneven } from "../../draws/draw.js";
import { dueAt } from "../../protocol/beacon.js";
import { beaconIsDue, FIXED, fixedDraws, type JointRound } from "../../protocol/joint.js";
import type { Earned, Traits } from "./traits.js";

const WITH_A_BEACON: Earned = {
  level: "unchosen",
  headline: "Verified: nobody could have chosen the outcome",
  detail:
    "This browser saw the signed game before its public random number (the beacon) existed. That counts only for the link that everyone was given.",
};

const WITH_PLAYERS_ONLY: Earned = {
  level: "fair-to-players",
  headline: "Verified: fair to each player who brought a fresh seed",
  detail:
    "That holds for a player who released their seed only after checking the receipt. A spectator cannot tell whose the seats were: they may all have been the house's.",
};

export function jointTraits(round: JointRound): Traits {
  const { draws, playerHashes, playerSeeds, beaconRound, houseSeed } = round;
  const ways = [
    beaconRound !== 0 && "the receipt before the time of the draw",
    playerHashes.length > 0 &&
      "a fresh seed of your own in the game, released only after you had the receipt",
  ].filter((way) => way !== false);
  const fixed = fixedDraws(round);
  return {
    inputs: { houseSeed, playerSeeds, beaconSignature: round.beaconSignature },
    earned: beaconRound === 0 ? WITH_PLAYERS_ONLY : WITH_A_BEACON,
    fixed: fixed && {
      level: "fixed",
      headline: `Signed, but ${fixed === "all" ? "nothing" : "not all of it"} is left to chance`,
      detail: FIXED[fixed],
    },
    isUneven: draws.some(isUneven),
    entrants: draws.find(({ raffle }) => raffle)?.raffle?.names,
    needed: `This browser has no record of seeing the game in time. To know that the house did not choose the outcome, you needed ${ways.join(", or ")}.`,
    drawsAt: beaconRound === 0 ? undefined : Number(dueAt(beaconRound)),
    isLate: (now) => beaconIsDue(round, now),
    anyoneMayEnd: (now) =>
      houseSeed !== undefined && dueAt(beaconRound) <= now
        ? "Its time has come, and anyone may now finish the draw."
        : undefined,
  };
}
