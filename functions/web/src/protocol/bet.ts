// One bet from any site that uses the casino formulas. Nothing signs it.
import { eachWord, multiplier } from "../draws/casino.js";
import { sum, type Blocks, type FullDraw } from "../draws/draw.js";
import { tidyHex } from "../fields/shapes.js";
import { trim } from "../fields/text.js";
import type { Verdict } from "../types.js";
import { check, fail, house, outcome, skip, type Findings, type StatedOutcome } from "./check.js";
import type { Rules } from "./rules.js";
import { playBlocks } from "./series.js";

export interface BareBet extends StatedOutcome {
  kind: "bet";
  serverSeed: string | undefined;
  serverSeedHash: string | undefined;
  /** As it was given; white space at an end may or may not belong to it. */
  clientSeed: string;
  nonce: number;
  game: string;
  draw: FullDraw;
  /** What the site showed: the draw's own numbers, or plinko's slot. */
  result: number[] | number | undefined;
  /** Whether it gave a plinko slot and no number of rows, so that `draw` has the usual 16. */
  rowsAssumed: boolean;
}

export function betRules(bet: BareBet): Rules {
  return { scheme: "series", run: () => run(bet), summary: (verdict) => summary(bet, verdict) };
}

const isItsHash = ({ serverSeed, serverSeedHash }: BareBet) =>
  serverSeed !== undefined && tidyHex(serverSeed) === serverSeedHash;

// White space at an end mostly comes from copying, but a site may have kept what was typed.
const readings = (clientSeed: string) => [...new Set([trim(clientSeed), clientSeed])];

/** On a guess, another slot would accuse a site whose board had other rows. */
export function mayAssumeRows(bet: BareBet): boolean {
  const { serverSeed, clientSeed, nonce, draw, result } = bet;
  return (
    serverSeed === undefined ||
    isItsHash(bet) ||
    readings(clientSeed).some(
      (seed) => sum(draw.results(playBlocks(serverSeed, seed)(nonce))) === result,
    )
  );
}

function run(bet: BareBet): Findings {
  const { serverSeed, clientSeed, nonce } = bet;
  const seed = isItsHash(bet)
    ? fail(
        "house",
        "The hash was given as the server seed. The site shows the seed itself once you rotate it.",
      )
    : house(serverSeed, bet.serverSeedHash);
  // This is how a bet looks until its player rotates the seed, so a result is no false claim.
  if (serverSeed === undefined)
    return {
      checks: [seed, skip("outcome", "The result cannot be recomputed without the server seed.")],
    };
  const all = readings(clientSeed).flatMap((reading) =>
    byFormula(bet, playBlocks(serverSeed, reading)(nonce)).map(([formula, results]): Candidate => [
      (formula && `, by the formula ${formula}`) + assumed(bet, reading),
      results,
    ]),
  );
  const match = all.find(([, results]) => isStated(bet, results));
  const [how, results] = match ?? all[0] ?? ["", []];
  const computed = assumed(bet, trim(clientSeed));
  const stated = !statesAResult(bet)
    ? skip("outcome", `The bet states no result${computed && `. One was computed${computed}`}.`)
    : check(
        "outcome",
        match !== undefined,
        `The stated result is the recomputed one${how}.`,
        "The stated result is not the recomputed one. The site may use another formula, so this alone does not show that it cheated.",
      );
  return { checks: [seed, stated], results: [results] };
}

function assumed({ rowsAssumed, clientSeed }: BareBet, reading: string): string {
  const space = `, ${reading === clientSeed ? "with" : "without"} the white space around the client seed`;
  return (rowsAssumed ? ", assuming 16 rows" : "") + (trim(clientSeed) === clientSeed ? "" : space);
}

type Candidate = [how: string, results: number[]];

/** The protocol's results, then for limbo those of the two other formulas that sites use. */
function byFormula({ game, draw }: BareBet, blocks: Blocks): Candidate[] {
  if (game !== "limbo") return [["", draw.results(blocks)]];
  const scaled = eachWord(blocks, draw.count, (word) => (word / 2 ** 32) * 1e8);
  return [
    ["16777216 / ((w >> 8) + 1)", draw.results(blocks)],
    ["1e8 / (floor(f * 1e8) + 1)", scaled.map((x) => multiplier(1e8 / (Math.floor(x) + 1)))],
    // A word of 0 gives infinity here, which equals no stated result.
    ["1e8 / (f * 1e8)", scaled.map((x) => multiplier(1e8 / x))],
  ];
}

export function statesAResult({ result, results, bulletIndex }: BareBet): boolean {
  return (result ?? results ?? bulletIndex) !== undefined;
}

function isStated(bet: BareBet, results: number[]): boolean {
  const { game, result } = bet;
  if (outcome(bet, [results]).result === "fail") return false;
  if (!Array.isArray(result)) return result === undefined || result === sum(results);
  const inOrder = (numbers: number[]) =>
    String(game === "mines" || game === "keno" ? [...numbers].sort() : numbers);
  return inOrder(result) === inOrder(results);
}

function summary(bet: BareBet, verdict: Verdict["verdict"]): string {
  if (verdict === "failed")
    return "A check failed, so these values do not belong together. Compare each with what the site shows.";
  if (verdict === "pending")
    return "The site has not revealed this bet's server seed, so nothing was checked. Rotate the seed there, then check again.";
  if (bet.serverSeedHash === undefined)
    return !statesAResult(bet)
      ? "The result was computed from these seeds, and nothing was checked: the bet gives no hash and no result."
      : "The result follows from these seeds. With no hash, nothing shows that the site fixed its seed before you bet.";
  return `The server seed matches its hash${
    !statesAResult(bet)
      ? ". Compare the computed result with the one that you were shown"
      : ", and the result follows from the seeds"
  }. That counts only if you saw the hash first and then chose a fresh client seed. Nothing signs this bet, so it proves nothing to anyone else.`;
}
