import type { Play, SeriesRound } from "../protocol/series.js";
import { el } from "./dom.js";
import type { Picture } from "./picture.js";

// A series may have 100,000 results, and a phone is to show it at once.
const MOST_PLAYS = 200;
const MOST_NUMBERS = 60;

const WHO = "a player who chose a fresh client seed after the receipt and kept the last slip";

export function seriesPicture(round: SeriesRound): Picture {
  const { serverSeed, serverSeedHash, slip, plays = [] } = round;
  return {
    signed: () => ({ "Server seed's hash": serverSeedHash }),
    outcome: ({ results }) => results && listed(plays, results, slip?.clientSeed),
    values: () => ({
      house: { serverSeed, serverSeedHash },
      plays: { head: slip?.head },
      slip: {
        clientSeed: slip?.clientSeed,
        playCount: slip?.playCount,
        slipKey: round.slipKey.hex,
        slip: slip?.signature,
      },
    }),
    earned: {
      level: "fair-to-players",
      headline: `Verified: fair to ${WHO}`,
      detail:
        "Only that slip shows that no play is missing, so compare with it below. A spectator cannot tell who chose the client seed, and the house may have known each result in advance.",
    },
    needed: `It is fair to ${WHO}. If that is you, compare with your saved receipt below: only its slip shows that no play is missing.`,
  };
}

function listed(plays: Play[], results: number[][], clientSeed?: string): HTMLElement[] {
  if (clientSeed === undefined) return [el("p", "", "This series ended with no plays.")];
  const first = Math.max(0, plays.length - MOST_PLAYS);
  const rows = plays.slice(first).map((play, i) => {
    const numbers = results[first + i] ?? [];
    const shown = numbers.slice(0, MOST_NUMBERS).map((number) => play.label?.(number) ?? number);
    const more = numbers.length - shown.length;
    return el(
      "tr",
      "",
      el("td", "", String(first + i)),
      el("td", "", el("span", "soft", play.description), el("bdi", "", play.wager)),
      el("td", "", shown.join(", ") + (more > 0 ? ` and ${more} more` : "")),
    );
  });
  const heads = ["Nonce", "Draw and wager", "Result"].map((name) => el("th", "", name));
  return [
    el(
      "p",
      "",
      `${plays.length} ${plays.length === 1 ? "play" : "plays"} with the client seed `,
      el("bdi", "", el("code", "", clientSeed)),
      first > 0 ? `. All were checked; these are the last ${MOST_PLAYS}.` : ".",
    ),
    el("table", "plays", el("thead", "", el("tr", "", ...heads)), el("tbody", "", ...rows)),
  ];
}
