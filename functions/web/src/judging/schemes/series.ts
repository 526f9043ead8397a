import { bytesToHex } from "@noble/hashes/utils.js";
import { counted } from "../../draws/draw.js";
import { headAfter, type SeriesRound } from "../../protocol/series.js";
import type { Marks, Traits } from "./traits.js";

const WHO = "a player who chose a fresh client seed after the receipt and kept the last slip";
const CUT = "Anyone can cut a copy short, so only that slip shows that no play is missing.";

export function seriesTraits(round: SeriesRound): Traits {
  const { serverSeed, serverSeedHash, slip } = round;
  return {
    inputs: { serverSeed },
    compact: () => ({
      scheme: "series",
      ...round.header,
      publicKey: bytesToHex(round.key.point),
      signature: round.signature,
      serverSeedHash,
      slipKey: round.slipKey.hex,
      ...(slip && {
        clientSeed: slip.clientSeed,
        playCount: slip.playCount,
        head: headAfter(round),
        slip: slip.signature,
      }),
    }),
    earned: {
      level: "fair-to-players",
      headline: `Verified: fair to ${WHO}`,
      detail: `${CUT} The house may have known each result in advance.`,
    },
    needed: `It is fair to ${WHO}. ${CUT}`,
  };
}

export function marks(round: SeriesRound, results: number[][], saved: SeriesRound): Marks {
  const { plays = [] } = round;
  const kept = saved.slip;
  if (!kept)
    return {
      covered: 0,
      note: "Your receipt is from before the first play, so it covers none. Load the one with your last slip.",
    };
  if (kept.clientSeed !== round.slip?.clientSeed)
    return { covered: 0, differs: 0, note: "Every play differs: the client seed is not yours." };

  const head = kept.head ?? headAfter(saved);
  const sameWagers = plays.length >= kept.playCount && headAfter(round, kept.playCount) === head;
  const shownWrong = (nonce: number) =>
    saved.shown[nonce]?.some((number, i) => number !== results[nonce]?.[i]);
  const first = plays.findIndex((play, nonce) => {
    const own = saved.plays?.[nonce];
    return (
      shownWrong(nonce) === true ||
      (own !== undefined && (own.text !== play.text || own.wager !== play.wager))
    );
  });
  // A slip signs its plays as one chain, so without their list it cannot vouch for a part of them.
  const vouches = sameWagers || (saved.plays !== undefined && headAfter(saved) === head);
  if (first >= 0)
    return {
      covered: vouches ? first : 0,
      differs: first,
      shown: shownWrong(first) ? saved.shown[first] : undefined,
      note: `Nonce ${first} is the first that ${vouches ? "differs" : "can be seen to differ"} from your receipt.`,
    };
  if (plays.length < kept.playCount)
    return {
      covered: vouches ? plays.length : 0,
      differs: plays.length,
      note: `Your slip covers ${counted(kept.playCount, "play")}. From nonce ${plays.length} on, they are missing here.`,
    };
  return sameWagers
    ? {
        covered: kept.playCount,
        note: `Your slip covers ${kept.playCount === plays.length ? "every play" : `the first ${counted(kept.playCount, "play")}`}.`,
      }
    : {
        covered: 0,
        differs: -1,
        note: `A draw or a wager in the first ${counted(kept.playCount, "play")} is not the one on your slip, which cannot tell which.`,
      };
}
