// One crash game from another site. Nothing signs it.
import type { Check } from "../types.js";
import { FAILED } from "./bet.js";
import { check, fail, passed, skip, type Findings } from "./check.js";
import type { Rules } from "./rules.js";
import { KNOWN_CHAINS, MOST_STEPS, type KnownChain, type Walk } from "./sites/chain.js";
import { crashPoint } from "./sites/crash-formulas.js";

export interface CrashGame {
  kind: "crash";
  site: string;
  game: string;
  gameHash: string;
  /** Its own, or its known chain's. */
  salt: string;
  gameNumber: number | undefined;
  /** The hash that the site published first: its own, or its known chain's. */
  chainEnd: string | undefined;
  known: KnownChain | undefined;
  /** The multiplier that the site showed, in hundredths. */
  result: number | undefined;
}

export function crashRules(game: CrashGame): Rules {
  return {
    scheme: "series",
    hasNoReceipt: true,
    run(walk) {
      const point = crashPoint(game.site, game.game, game.gameHash, game.salt);
      return {
        checks: [chain(game, walk), outcome(game, point)],
        results: point === undefined ? undefined : [[point]],
      };
    },
    summary: (verdict, _, findings) => (verdict === "failed" ? FAILED : summary(game, findings)),
  };
}

function chain(game: CrashGame, walk: Walk): Check {
  const { site, gameHash: hash, salt, gameNumber, chainEnd: end, known } = game;
  if (gameNumber === undefined || end === undefined)
    return skip(
      "chain",
      `The game ${gameNumber === undefined ? "gives no number" : "is on no known chain and gives no chainEnd"}, so its chain was not followed.`,
    );
  // A site that may choose the salt may choose the result.
  if (KNOWN_CHAINS.some((each) => each.end === end && each.salt !== salt))
    return fail("chain", "This chain was published with another salt.");
  const steps = gameNumber - (known?.before ?? 0);
  const found =
    steps > MOST_STEPS
      ? "The chain has over 25,000,000 steps to its end, and was not followed."
      : walk({ hash, steps, end, isRaw: known?.isRaw ?? false });
  if (typeof found === "string") return skip("chain", found);
  const target = known ? `the end that ${site} published` : "chainEnd";
  return check(
    "chain",
    found,
    `The game's hash leads to ${target}, at step ${steps}.`,
    `The game's hash does not lead to ${target} at step ${steps}. Check the game's number and its hash.`,
  );
}

function outcome({ site, result, known }: CrashGame, point: number | undefined): Check {
  if (point === undefined)
    return fail("outcome", "The site's formula gives no result for this hash.");
  if (result === undefined) return skip("outcome", "The game states no result.");
  return check(
    "outcome",
    point === result,
    `The stated result is the recomputed one, by the formula of ${site}.`,
    `The stated result is not the recomputed one. The salt or the formula of ${site} may have changed, so this alone does not show that it cheated.${known ? " It was checked as crash, with its known chain's salt." : ""}`,
  );
}

function summary({ result, known }: CrashGame, findings: Findings): string {
  const follows =
    result === undefined
      ? "The result was computed from this hash. Compare it with the one that you were shown."
      : "The result follows from this hash.";
  const fixed = !passed(findings, "chain")
    ? "Without the chain, nothing shows that the game was fixed in advance."
    : known
      ? "The hash is on the chain that the site published, so the game was fixed in advance."
      : "The hash leads to chainEnd, which counts only if the site published that before its games.";
  return `${follows} ${fixed}${known ? "" : " The salt is the site's word."}`;
}
