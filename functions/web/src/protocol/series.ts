import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import type { Blocks, FullDraw } from "../draws/draw.js";
import type { Check } from "../types.js";
import { utf8 } from "../fields/text.js";
import { check, claim, house, outcome, skip, type Findings, type StatedOutcome } from "./check.js";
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
}

const PROVES =
  "The house signed this series and each wager in it. It could not change or choose a result, skip a nonce or alter a wager, if you chose a fresh client seed after getting the receipt and kept the last slip. Only that slip shows that no play is missing, and the house may have known each result in advance.";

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
    departure(signed, { results }) {
      const saved = signed as SeriesRound;
      const found = departure(round, saved, results);
      // Anyone can type a slip, and only a signed one is evidence.
      return found !== undefined &&
        signedSlip(saved, alpha, headAfter(saved) ?? "").result === "fail"
        ? `${found} But the series' key did not sign your slip as it stands, so it shows nothing against the house.`
        : found;
    },
    // The house can add plays, and with no slip saved it can add them under a client seed of its own.
    beyond(saved) {
      const [covered = 0, all = 0] = [saved as SeriesRound, round].map(
        ({ slip }) => slip?.playCount,
      );
      return covered < all
        ? ` Your slip covers only ${covered} of its ${all} plays, so check that the client seed and the others are yours.`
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

// The house holds the slip key, so it could sign another history. Only the player's slip shows that.
function departure(
  round: SeriesRound,
  saved: SeriesRound,
  results: number[][] | undefined,
): string | undefined {
  const [slip, kept] = [round.slip, saved.slip];
  if (!kept) return undefined;
  if (!slip || slip.playCount < kept.playCount)
    return "The round has fewer plays than your saved slip.";
  if (slip.clientSeed !== kept.clientSeed)
    return "The round's client seed is not the one on your saved slip.";
  const head = headAfter(round, kept.playCount);
  // A receipt that lists its plays beside a head is held to both, since the player read the list.
  if (head !== undefined && (head !== headAfter(saved) || head !== (kept.head ?? head)))
    return "The round's draws and wagers are not those on your saved slip.";
  const nonce = results
    ? saved.shown.findIndex((seen, n) => seen.some((number, i) => number !== results[n]?.[i]))
    : -1;
  return nonce < 0
    ? undefined
    : `At nonce ${nonce} you were shown a result that is not the recomputed one.`;
}
