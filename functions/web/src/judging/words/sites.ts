// Other sites, and the walk along their chains, in a player's words.
import type { Verdict } from "../../types.js";

const NAMES: Record<string, string> = {
  justdice: "Just-Dice",
  wolfbet: "Wolf.bet",
  duckdice: "DuckDice",
  freebitcoin: "FreeBitco.in",
  bcgame: "BC.Game",
  bustabit: "bustabit",
};

/** As the site writes it. */
export const siteName = (site: string) =>
  NAMES[site] ?? site.charAt(0).toUpperCase() + site.slice(1);

export const UNDER_WAY = "The chain is still being followed, so nothing is known of it yet.";
export const STOPPED = "You stopped this check before it reached the chain's end.";

/** Whether its chain could still pass or fail. Such a verdict must not look final. */
export function isUnfinished({ verdict, checks }: Pick<Verdict, "verdict" | "checks">): boolean {
  return (
    verdict !== "failed" && checks.some(({ detail }) => detail === UNDER_WAY || detail === STOPPED)
  );
}
