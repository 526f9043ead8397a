import { dueAt } from "../../../protocol/beacon.js";
import type { JointRound } from "../../../protocol/joint.js";
import type { Verdict } from "../../../types.js";
import { chances } from "../../../ui/chances.js";
import { countdown } from "../../../ui/countdown.js";
import { el } from "../../../ui/dom.js";
import { drawn, glimpse, height } from "../../../ui/drawn.js";
import { realName } from "../raffle/private-names.js";
import type { Picture, Story } from "./picture.js";
import { allPrizes, prizesToWin } from "./prizes.js";
import { entrants, podium } from "./raffle.js";

export function jointPicture(round: JointRound): Picture {
  const { draws, playerHashes, playerSeeds, beaconRound, houseSeed } = round;
  return {
    signed: (time) => ({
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
      raffle && prizesToWin(raffle),
    ],
    more: raffle && [allPrizes(raffle), entrants(raffle, header.gameId)],
    raffle: raffle && {
      gameId: header.gameId,
      raffle,
      listed: raffle.names,
      drawsAt: beaconRound === 0 ? undefined : Number(dueAt(beaconRound)),
    },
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
    const names = [...raffle.names];
    for (const index of named.numbers) names[index] = realName(header.gameId, names[index] ?? "");
    const unhidden = { ...raffle, names };
    return {
      heading: raffle.winners === 1 ? "The winner" : "The winners",
      lead: podium(unhidden, named.numbers),
      more: [
        allPrizes(unhidden, named.numbers),
        entrants(raffle, header.gameId, named.numbers),
        below(all.filter((each) => each !== named)),
      ],
      raffle: {
        gameId: header.gameId,
        raffle: unhidden,
        listed: raffle.names,
        drawn: named.numbers,
      },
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
