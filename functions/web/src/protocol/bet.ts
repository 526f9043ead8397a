// One bet from another site. Nothing signs it.
import { eachWord, multiplier } from "../draws/casino.js";
import { sum, type Blocks, type FullDraw } from "../draws/draw.js";
import { tidyHex } from "../fields/shapes.js";
import { trim } from "../fields/text.js";
import type { Check, Verdict } from "../types.js";
import { check, fail, house, outcome, skip, type Findings, type StatedOutcome } from "./check.js";
import type { Rules } from "./rules.js";
import { playBlocks } from "./series.js";
import { formulasOf } from "./sites/bet-formulas.js";
import { hashOf } from "./sites/site.js";

export interface BareBet extends StatedOutcome {
  kind: "bet";
  /** Undefined if it names no listed site, and so is checked as Stake's. */
  site: string | undefined;
  /** The other sites whose formulas it was found not to fit. */
  tried?: string[];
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

export const FAILED =
  "A check failed, so these values do not belong together. Compare each with what the site shows.";

export function betRules(bet: BareBet): Rules {
  return { scheme: "series", run: () => runBet(bet), summary: (verdict) => summary(bet, verdict) };
}

const isItsHash = ({ serverSeed, serverSeedHash }: BareBet) =>
  serverSeed !== undefined && tidyHex(serverSeed) === serverSeedHash;

// White space at an end mostly comes from copying, but a site may have kept what was typed.
const readings = (clientSeed: string) => [...new Set([trim(clientSeed), clientSeed])];

type Candidate = [how: string, results: number[]];

const candidates = (bet: BareBet, serverSeed: string) =>
  readings(bet.clientSeed).flatMap((reading) =>
    byFormula(bet, serverSeed, reading).map(([formula, results]): Candidate => [
      (formula && `, by the formula ${formula}`) + assumed(bet, reading),
      results,
    ]),
  );

/** On a guess, another slot would accuse a site whose board had other rows. */
export function mayAssumeRows(bet: BareBet): boolean {
  return (
    bet.serverSeed === undefined ||
    isItsHash(bet) ||
    candidates(bet, bet.serverSeed).some(([, results]) => sum(results) === bet.result)
  );
}

export function runBet(bet: BareBet): Findings {
  const { serverSeed, clientSeed } = bet;
  const seed = seedCheck(bet);
  // This is how a bet looks until its player rotates the seed, so a result is no false claim.
  if (serverSeed === undefined)
    return {
      checks: [seed, skip("outcome", "The result cannot be recomputed without the server seed.")],
    };
  const all = candidates(bet, serverSeed);
  const match = all.find(([, results]) => isStated(bet, results));
  const [how, results] = match ?? all[0] ?? [];
  if (!results)
    return {
      checks: [seed, fail("outcome", "The site's formula gives no result for these seeds.")],
    };
  const computed = assumed(bet, trim(clientSeed));
  const stated = !statesAResult(bet)
    ? skip("outcome", `The bet states no result${computed && `. One was computed${computed}`}.`)
    : check(
        "outcome",
        match !== undefined,
        `The stated result is the recomputed one${how}.`,
        mismatch(bet),
      );
  return { checks: [seed, stated], results: [results] };
}

const NO_PROOF = "so this alone does not show that it cheated.";

function seedCheck(bet: BareBet): Check {
  const { serverSeed, serverSeedHash, site } = bet;
  if (serverSeed === undefined || serverSeedHash === undefined)
    return house(serverSeed, serverSeedHash);
  if (isItsHash(bet))
    return fail(
      "house",
      "The hash was given as the server seed. The site shows the seed itself once you rotate it.",
    );
  return check(
    "house",
    hashOf(site ?? "stake", serverSeed) === serverSeedHash,
    "The house's seed is the one that it committed to.",
    site
      ? `The server seed does not give this hash, in the way that ${site} is known to make it.`
      : `The server seed does not give this hash. A site that is not listed may hash its seed another way, ${NO_PROOF}`,
  );
}

function mismatch({ site, tried = [], game, draw, result }: BareBet): string {
  const payout =
    typeof result === "number" || (game === "wheel" && draw.count === 1)
      ? " It was read as a slot, counted from 0, but could be a payout."
      : "";
  const doubt = site
    ? `The formula of ${site} may have changed`
    : `Formulas tried: ${["stake", ...tried].join(", ")}. A site that is not listed may use another formula`;
  return `The stated result is not the recomputed one.${payout} ${doubt}, ${NO_PROOF}`;
}

function assumed({ rowsAssumed, clientSeed }: BareBet, reading: string): string {
  const space = `, ${reading === clientSeed ? "with" : "without"} the white space around the client seed`;
  return (rowsAssumed ? ", assuming 16 rows" : "") + (trim(clientSeed) === clientSeed ? "" : space);
}

function byFormula(bet: BareBet, serverSeed: string, clientSeed: string): Candidate[] {
  const { site = "stake", game, nonce, draw } = bet;
  if (site === "stake") return byStakesFormula(bet, playBlocks(serverSeed, clientSeed)(nonce));
  return formulasOf(site, game)
    .map(([, , , formula, how = ""]): Candidate => [
      `of ${site}${how}`,
      formula(serverSeed, clientSeed, nonce).slice(0, draw.count),
    ])
    .filter(([, results]) => results.length > 0);
}

/** The protocol's results, then for limbo those of the two other formulas that sites use. */
function byStakesFormula({ game, draw }: BareBet, blocks: Blocks): Candidate[] {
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
  if (verdict === "failed") return FAILED;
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
