import { dueAt } from "../protocol/beacon.js";
import { beaconIsDue, type JointRound } from "../protocol/joint.js";
import { time } from "./dom.js";
import { drawn } from "./drawn.js";
import type { Earned, Picture } from "./picture.js";

const WITH_A_BEACON: Earned = {
  level: "unchosen",
  headline: "Verified: nobody could have chosen the outcome",
  detail:
    "This browser saw the signed game before its beacon was due, so nobody could know the outcome when the game was fixed.",
};

const WITH_PLAYERS_ONLY: Earned = {
  level: "fair-to-players",
  headline: "Verified: fair to each player who brought a fresh seed",
  detail:
    "That holds for a player who released their seed only after checking the receipt. A spectator cannot tell whose the seats were: they may all have been the house's.",
};

export function jointPicture(round: JointRound): Picture {
  const { draws, playerHashes, playerSeeds, beaconRound, houseSeed } = round;
  const ways = [
    beaconRound !== 0 && "the receipt before the beacon was due",
    playerHashes.length > 0 &&
      "a fresh seed of your own in the game, released only after you had the receipt",
  ].filter((way) => way !== false);
  return {
    signed: () => ({
      Draws: draws.map(({ description }) => description).join("\n"),
      Players: playerHashes.length,
      Beacon:
        beaconRound === 0
          ? undefined
          : `drand round ${beaconRound}, due ${time(dueAt(beaconRound))}`,
    }),
    outcome: ({ results }) => results && draws.flatMap((draw, d) => drawn(draw, results[d] ?? [])),
    values: ({ beta, results }) => ({
      house: { houseSeed, houseHash: round.houseHash },
      players: Object.fromEntries(
        playerHashes.map((hash, seat) => [
          `seat ${seat}`,
          `seed ${playerSeeds[seat] ?? "missing"}\nhash ${hash}`,
        ]),
      ),
      beacon: { beaconRound, signature: round.beaconSignature },
      beta: { beta },
      outcome: { results: JSON.stringify(results) },
    }),
    earned: beaconRound === 0 ? WITH_PLAYERS_ONLY : WITH_A_BEACON,
    needed: `This browser has no record of seeing the game in time, so it cannot tell whether the house chose the outcome. To know that it did not, you needed ${ways.join(", or ")}.`,
    isLate: (now) => beaconIsDue(round, now),
    anyoneMayEnd: (now) =>
      houseSeed !== undefined && dueAt(beaconRound) <= now
        ? "The beacon is due, so anyone may now end this open game."
        : undefined,
  };
}
