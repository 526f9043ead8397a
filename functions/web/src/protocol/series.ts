import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import type { Blocks, FullDraw } from "../draws/draw.js";
import type { Check } from "../types.js";
import { utf8 } from "../fields/text.js";
import {
  check,
  claim,
  house,
  differs,
  NOBODY,
  outcome,
  passed,
  skip,
  type Comparison,
  type Findings,
  type StatedOutcome,
} from "./check.js";
import { signs, type Key } from "./keys.js";
import type { Rules } from "./rules.js";
import { hashText, lines, statement, textToHex, type Signed } from "./statement.js";
import { summary } from "./summary.js";

export interface Play extends FullDraw {
  wager: string;
}

/** The house's signed word on the whole history so far. */
export interface Slip {
  clientSeed: string;
  playCount: number;
  /** A round that lists its plays may leave it out. */
  head: string | undefined;
  signature: string;
}

export interface SeriesRound extends Signed, StatedOutcome {
  kind: "series";
  serverSeedHash: string;
  slipKey: Key & { hex: string };
  alpha: string | undefined;
  /** The last one; undefined if there has been no play. */
  slip: Slip | undefined;
  serverSeed: string | undefined;
  plays: Play[] | undefined;
  /** In a saved receipt: for each play, the results that the player has seen, which may be none. */
  shown: number[][];
  /** In a saved receipt: the client seed that the player chose, until a slip holds it. */
  chosenSeed: string | undefined;
}

const PROVES =
  "The house signed this series and each wager in it. It could not change or choose a result, skip a nonce or alter a wager, if you chose a fresh client seed after getting the receipt and kept the last slip. Only that slip shows that no play is missing, since anyone can cut a copy back to an earlier slip. The house may have known each result in advance.";

export function seriesStatement(round: SeriesRound): string {
  return statement("series", round, {
    serverSeedHash: round.serverSeedHash,
    slipKey: round.slipKey.hex,
  });
}

export function seriesRules(round: SeriesRound): Rules {
  const alpha = seriesStatement(round);
  return {
    scheme: "series",
    keyId: round.key.id,
    signed: { ...round, statement: alpha },
    progress: round.slip?.playCount,
    run: () => run(round, alpha),
    summary: (verdict, trusted) => summary(verdict, trusted, PROVES),
    // The head does not cover the client seed, and under another one every result differs.
    ending: () => JSON.stringify([headAfter(round), round.slip?.clientSeed]),
    // The house holds the slip key, so it could sign another history. Only the player's slip shows that.
    fork(ours, saved, theirs) {
      const what = conflict(round, saved as SeriesRound);
      return what !== undefined && passed(ours, "slip") && passed(theirs, "slip")
        ? `${what} The series' key signed both`
        : undefined;
    },
    departure: (saved, { results }) => departure(round, saved as SeriesRound, results),
    // The house can add plays, and with no slip saved it can add them under a client seed of its own.
    beyond(saved) {
      const uncovered = playCount(round) - playCount(saved as SeriesRound);
      return uncovered > 0
        ? ` No saved slip covers ${uncovered} of its ${playCount(round)} plays, so check that the client seed and the wagers are yours.`
        : "";
    },
  };
}

/** Each nonce's blocks. The key is hashed once, and not for every block. */
export function playBlocks(serverSeed: string, clientSeed: string): (nonce: number) => Blocks {
  const keyed = hmac.create(sha256, utf8(serverSeed));
  return (nonce) => (c) =>
    keyed
      .clone()
      .update(utf8(`${clientSeed}:${nonce}:${c}`))
      .digest();
}

/** One list for each play, the first of which has `nonce`. */
export function playResults(
  serverSeed: string,
  clientSeed: string,
  nonce: number,
  plays: Play[],
): number[][] {
  const blocks = playBlocks(serverSeed, clientSeed);
  return plays.map((play, i) => play.results(blocks(nonce + i)));
}

/** Where the chain gets to after these plays, from its start or from `head`. */
export function extend(plays: Play[], head = hashText("")): string {
  return plays.reduce(
    (last, { text, wager }) => hashText(`${last} ${text} ${hashText(wager)}`),
    head,
  );
}

/** The head after `count` plays, or all of them. Undefined if the round cannot tell. */
export function headAfter(
  { plays, slip }: SeriesRound,
  count = slip?.playCount,
): string | undefined {
  if (slip && !plays) return count === slip.playCount ? slip.head : undefined;
  return extend((plays ?? []).slice(0, count));
}

function run(round: SeriesRound, alpha: string): Findings {
  const { serverSeed, plays, slip } = round;
  const results =
    serverSeed === undefined
      ? undefined
      : plays && playResults(serverSeed, slip?.clientSeed ?? "", 0, plays);
  const head = headAfter(round) ?? "";
  const checks = [
    claim("alpha", round.alpha, alpha),
    house(serverSeed, round.serverSeedHash),
    plays && slip?.head !== undefined
      ? check(
          "plays",
          head === slip.head,
          "The draws and wagers, in this order, lead to the stated head.",
          "The draws and wagers, in this order, do not lead to the stated head.",
        )
      : skip("plays", "The round does not give both a list of plays and their head."),
    signedSlip(round, alpha, head),
    outcome(round, results),
  ];
  return { checks, results };
}

export function signedSlip({ slip, slipKey }: SeriesRound, alpha: string, head: string): Check {
  if (!slip) return skip("slip", "The series has no plays, and so no slip.");
  const text = lines({
    "fairdraw/1": "slip",
    statement: hashText(alpha),
    clientSeed: hashText(slip.clientSeed),
    playCount: slip.playCount,
    head,
  });
  return check(
    "slip",
    signs(slipKey, textToHex(text), slip.signature),
    "The series' own key signed this client seed and these plays.",
    "The slip does not match the client seed and the plays as this round states them.",
  );
}

const playCount = ({ slip }: SeriesRound) => slip?.playCount ?? 0;

/** What keeps the two slips from being of one history, as far as both go. */
function conflict(round: SeriesRound, saved: SeriesRound): string | undefined {
  if (!round.slip || !saved.slip) return undefined;
  if (round.slip.clientSeed !== saved.slip.clientSeed)
    return "The round's client seed is not the one on your saved slip.";
  const shared = Math.min(playCount(round), playCount(saved));
  const [ours, theirs] = [headAfter(round, shared), headAfter(saved, shared)];
  return ours === undefined || theirs === undefined || ours === theirs
    ? undefined
    : "The round's draws and wagers are not those on your saved slip.";
}

function departure(
  round: SeriesRound,
  saved: SeriesRound,
  results: number[][] | undefined,
): Comparison | undefined {
  const what = conflict(round, saved);
  if (what !== undefined)
    return differs("round", `${what} The round's own slip is not validly signed${NOBODY}`);
  if (playCount(round) < playCount(saved))
    return differs(
      "round",
      "The round has fewer plays than your saved slip, which is validly signed. That proves cheating if the house itself gave this round as its latest, but anyone can cut a copy back to an earlier slip.",
    );
  if (round.slip && saved.chosenSeed !== undefined && saved.chosenSeed !== round.slip.clientSeed)
    return differs(
      "unsigned",
      `The round's client seed is not the one that you chose. Your choice is not signed${NOBODY}`,
    );
  const nonce = results
    ? saved.shown.findIndex((seen, n) => seen.some((number, i) => number !== results[n]?.[i]))
    : -1;
  return nonce < 0
    ? undefined
    : differs(
        "unsigned",
        `At nonce ${nonce} you were shown a result that is not the recomputed one. What you were shown is not signed${NOBODY}`,
      );
}
