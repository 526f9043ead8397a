import { dueAt } from "../../../protocol/beacon.js";
import { beaconIsDue, FIXED, fixedDraws, type JointRound } from "../../../protocol/joint.js";
import type { Verdict } from "../../../types.js";
import { chances, isUneven } from "../../../ui/chances.js";
import { countdown } from "../../../ui/countdown.js";
import { el, time } from "../../../ui/dom.js";
import { drawn, glimpse, height } from "../../../ui/drawn.js";
import type { Earned, Picture, Story } from "./picture.js";
import { entrants, podium } from "./raffle.js";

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

export function jointPicture(round: JointRound): Picture {
  const { draws, playerHashes, playerSeeds, beaconRound, houseSeed } = round;
  const ways = [
    beaconRound !== 0 && "the receipt before the time of the draw",
    playerHashes.length > 0 &&
      "a fresh seed of your own in the game, released only after you had the receipt",
  ].filter((way) => way !== false);
  const fixed = fixedDraws(round);
  return {
    inputs: { houseSeed, playerSeeds, beaconSignature: round.beaconSignature },
    signed: () => ({
      Draws: draws.map(({ description }) => description).join("\n"),
      Players: playerHashes.length || undefined,
      "Drawn from":
        beaconRound === 0
          ? undefined
          : `The public random number of ${time(dueAt(beaconRound))} (drand round ${beaconRound})`,
    }),
    story(_, verdict) {
      const story =
        verdict.verdict === "pending" ? before(round) : verdict.results && after(round, verdict);
      return story && { ...story, more: [allChances(round), ...(story.more ?? [])] };
    },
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
      outcome: {
        results: results && results.flat().length <= 200 ? JSON.stringify(results) : undefined,
      },
    }),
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

function allChances({ draws }: JointRound): HTMLElement {
  return el(
    "section",
    "chances",
    el("h2", "", "The chances"),
    ...draws.flatMap((draw) => [
      draws.length > 1 && el("h3", "", draw.description),
      ...chances(draw),
    ]),
    el("p", "hint", "The draw follows these signed numbers, whatever its terms say."),
  );
}

function before({ draws, beaconRound, header }: JointRound): Story {
  const raffle = draws.find((draw) => draw.raffle)?.raffle;
  return {
    heading: "Still to be drawn",
    lead: [
      beaconRound !== 0 && countdown(Number(dueAt(beaconRound))),
      el(
        "p",
        "caption",
        draws.length > 3
          ? `${draws.length} draws`
          : draws.map(({ description }) => description).join("; "),
      ),
    ],
    more: [raffle && entrants(raffle, header.gameId)],
  };
}

function after({ draws, header }: JointRound, { results = [] }: Verdict): Story {
  const all = draws.map((draw, d) => ({ draw, numbers: results[d] ?? [] }));
  const titled = ({ draw }: (typeof all)[0], picture: HTMLElement) =>
    el("div", "draw", el("h3", "", draw.description), picture);
  const whole = (each: (typeof all)[0]) => titled(each, drawn(each.draw, each.numbers));
  const below = (rest: typeof all) =>
    rest.length > 0 &&
    el("section", "outcome", el("h2", "", "More of the outcome"), ...rest.map(whole));

  const named = all.find(({ draw }) => draw.raffle);
  const raffle = named?.draw.raffle;
  if (raffle) {
    return {
      heading: raffle.winners === 1 ? "The winner" : "The winners",
      lead: podium(raffle, named.numbers),
      more: [
        entrants(raffle, header.gameId, named.numbers),
        below(all.filter((each) => each !== named)),
      ],
    };
  }

  let rows = 0;
  const fitting = all.filter(({ draw, numbers }) => (rows += height(draw, numbers)) <= 4);
  const [first] = all;
  if (fitting.length > 0 || !first) {
    const rest = all.slice(fitting.length);
    return {
      lead: [
        ...fitting.map(whole),
        rest.length > 0 && el("p", "caption soft", `And ${rest.length} more below.`),
      ],
      more: [below(rest)],
    };
  }
  return { lead: [titled(first, glimpse(first.draw, first.numbers))], more: [below(all)] };
}
