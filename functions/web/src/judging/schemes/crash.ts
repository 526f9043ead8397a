import type { CrashGame } from "../../protocol/crash.js";
import type { Check } from "../../types.js";
import { siteName, STOPPED, UNDER_WAY } from "../words/sites.js";
import type { Traits } from "./traits.js";

/** Nothing signs a crash game, so its chain is all that it is worth. */
export function crashTraits(game: CrashGame, checks: Check[]): Traits {
  const { site, gameNumber: number, gameHash: hash, salt, chainEnd, result } = game;
  const chain = checks.find(({ name }) => name === "chain");
  const [headline, next] = words(game, chain);
  return {
    needed: "",
    name: `${siteName(site)} ${game.game}, game ${number ?? `${hash.slice(0, 8)}…`}${result === undefined ? "; it states no result to check" : ""}`,
    left: chain?.result === "skipped" ? chain.detail : undefined,
    loose:
      number !== undefined && chainEnd === undefined
        ? { series: `${site} ${game.game} ${salt}`, number, hash }
        : undefined,
    headlines: { consistent: headline, failed: "✗ Failed: these values do not match" },
    next: {
      consistent: next,
      failed:
        "Look for a typing error, the wrong site, or a game number that is one off. If there is none, send these values to the site's support.",
    },
  };
}

function words(
  { result, known, gameNumber, chainEnd }: CrashGame,
  chain: Check | undefined,
): [headline: string, next: string] {
  if (chain?.detail === UNDER_WAY)
    return ["… Still checking: following the game's chain", "Wait, and keep this page open."];
  if (chain?.detail === STOPPED)
    return ["… Stopped: the game's chain is not checked", "Resume the check to finish it."];
  const outcome = result === undefined ? "= Worked out" : "= It adds up";
  if (chain?.result === "pass")
    return known
      ? [
          `${outcome}, and it is on the site's chain`,
          result === undefined ? "Compare the result with what you saw." : "Nothing more to check.",
        ]
      : [
          `${outcome}, and it is on the chain that you gave`,
          "Check that the site published this chain's end before its games, and did not choose the salt.",
        ];
  return [
    `${outcome}, but its chain was not checked`,
    gameNumber === undefined
      ? "Add the game's number, so that its chain can be followed."
      : chainEnd === undefined
        ? "Find the hash that the site published before its games, and add it as the chain's end."
        : "Check the game's number. If it is right, do not count on the game having been fixed in advance.",
  ];
}
