// One bet from any site that uses the casino formulas. Nothing signs it.
import { eachWord, multiplier } from "../draws/casino.js";
import { sum, type Blocks, type FullDraw } from "../draws/draw.js";
import type { Verdict } from "../types.js";
import { check, house, outcome, skip, type Findings, type StatedOutcome } from "./check.js";
import type { Rules } from "./rules.js";
import { playBlocks } from "./series.js";

export interface BareBet extends StatedOutcome {
  kind: "bet";
  serverSeed: string | undefined;
  serverSeedHash: string | undefined;
  clientSeed: string;
  nonce: number;
  game: string;
  draw: FullDraw;
  /** What the site showed: the draw's own numbers, or plinko's slot. */
  result: number[] | number | undefined;
}

export function betRules(bet: BareBet): Rules {
  return { scheme: "series", run: () => run(bet), summary: (verdict) => summary(bet, verdict) };
}

function run(bet: BareBet): Findings {
  const { serverSeed, clientSeed, nonce } = bet;
  const seed = house(serverSeed, bet.serverSeedHash);
  // This is how a bet looks until its player rotates the seed, so a result is no false claim.
  if (serverSeed === undefined)
    return {
      checks: [seed, skip("outcome", "The result cannot be recomputed without the server seed.")],
    };
  const all = candidates(bet, playBlocks(serverSeed, clientSeed)(nonce));
  const match = all.find(([, results]) => isStated(bet, results));
  const [formula, results] = match ?? all[0];
  const stated = !statesAResult(bet)
    ? skip("outcome", "The bet states no result.")
    : check(
        "outcome",
        match !== undefined,
        `The stated result is the recomputed one${formula && `, by the formula ${formula}`}.`,
        "The stated result is not the recomputed one. The site may use another formula, so this alone does not show that it cheated.",
      );
  return { checks: [seed, stated], results: [results] };
}

type Candidate = [formula: string, results: number[]];

/** The protocol's results, then for limbo those of the two other formulas that sites use. */
function candidates({ game, draw }: BareBet, blocks: Blocks): [Candidate, ...Candidate[]] {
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
