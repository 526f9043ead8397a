import { counted } from "../../../draws/draw.js";
import { marks } from "../../../judging/schemes/series.js";
import { seriesStatement, type SeriesRound } from "../../../protocol/series.js";
import { el, theirs } from "../../../ui/dom.js";
import { glimpse } from "../../../ui/drawn.js";
import type { Picture, Story } from "./picture.js";
import { playsTable } from "./plays.js";

export function seriesPicture(round: SeriesRound): Picture {
  const { serverSeed, serverSeedHash, slip } = round;
  return {
    signed: () => ({ "Server seed's hash": serverSeedHash }),
    story({ results }, { verdict }, receipt) {
      const saved =
        receipt?.kind === "series" && seriesStatement(receipt) === seriesStatement(round)
          ? receipt
          : undefined;
      // Beside a receipt that it contradicts, a round is evidence, and no outcome to lead with.
      if (verdict === "failed")
        return results && saved && { lead: [], more: ended(round, results, saved).more };
      return results ? ended(round, results, saved) : soFar(round);
    },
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
  };
}

function soFar({ slip }: SeriesRound): Story {
  return {
    heading: "Fixed so far",
    lead: [
      el(
        "ul",
        "facts",
        el("li", "", "The house's secret seed, which it has sealed."),
        slip && el("li", "", "The client seed ", theirs(slip.clientSeed, "seed"), "."),
        slip &&
          el(
            "li",
            "",
            `${counted(slip.playCount, "play")}, with ${slip.playCount === 1 ? "its wager" : "their wagers"}.`,
          ),
      ),
      el(
        "p",
        "soft",
        slip ? "The results can be checked once the series ends." : "There has been no play yet.",
      ),
    ],
  };
}

function ended(round: SeriesRound, results: number[][], saved?: SeriesRound): Story {
  const { plays = [], slip } = round;
  const last = plays.at(-1);
  if (!last || !slip) return { lead: [el("p", "", "This series ended with no plays.")] };
  const table = playsTable(plays, results, saved && marks(round, results, saved));
  table.append(el("p", "soft", "The client seed is ", theirs(slip.clientSeed, "seed"), "."));
  return {
    heading: plays.length === 1 ? "One play" : `The last of ${counted(plays.length, "play")}`,
    lead: [
      glimpse(last, results.at(-1) ?? []),
      last.wager !== "" && el("p", "caption soft clamp", theirs(last.wager)),
    ],
    more: [table],
  };
}
