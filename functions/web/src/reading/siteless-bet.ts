// Holds a bet that names no site to the other sites' formulas. A fit is refused and never passes, or
// a site could pick among formulas until the player loses.
import { Refusal } from "../fields/refusal.js";
import { runBet, type BareBet } from "../protocol/bet.js";
import { gamesOf, SITES } from "../protocol/sites/site.js";
import { whichSite } from "./site.js";

/** `as` reads the bet as that site's, or as one of no site. */
export function withNoSite(game: string, as: (site?: string) => BareBet): BareBet {
  const others = SITES.filter((site) => site !== "stake" && gamesOf(site).includes(game));
  const refuseAnyFit = () => {
    const sites = others.filter((site) => fits(() => as(site)));
    if (sites.length > 0)
      throw whichSite(
        `this bet fits the formula of ${sites.join(" or ")}; name the site if you played there`,
        sites,
      );
  };
  let bet;
  try {
    bet = as();
  } catch (error) {
    if (error instanceof Refusal && error.field === "result") refuseAnyFit();
    throw error;
  }
  const failed = runBet(bet).checks.find(({ result }) => result === "fail");
  // A slot or a multiplier of 1.00 often fits by chance, and a seed's hash never does.
  const fitsByChance =
    typeof bet.result === "number" || (game === "limbo" && String(bet.result) === "100");
  if (!failed || (fitsByChance && failed.name === "outcome")) return bet;
  refuseAnyFit();
  return { ...bet, tried: others };
}

function fits(read: () => BareBet): boolean {
  try {
    const { checks, results } = runBet(read());
    return results !== undefined && checks.every(({ result }) => result !== "fail");
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
