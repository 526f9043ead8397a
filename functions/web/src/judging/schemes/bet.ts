import { statesAResult, type BareBet } from "../../protocol/bet.js";
import { siteName } from "../words/sites.js";
import type { Traits } from "./traits.js";

/** Nothing signs a bet, so it is never verified and earns nothing. */
export function betTraits(bet: BareBet): Traits {
  const { site, serverSeedHash, nonce } = bet;
  return {
    needed: "",
    name: `${site ? `${siteName(site)} ` : ""}${bet.game}, nonce ${nonce}${statesAResult(bet) ? "" : "; it states no result to check"}${serverSeedHash === undefined ? "; it gives no hash" : ""}`,
    headlines: {
      consistent: statesAResult(bet)
        ? "= It adds up, though nobody signed it"
        : "= Worked out: compare it with what you saw",
      pending: "… Pending: the server seed is still secret",
      failed: "✗ Failed: these values do not match",
    },
    next: {
      consistent:
        "Before you play there again, note the new hash and then choose a new client seed.",
      pending:
        "Change your seed pair on the site. It then shows the old server seed, which you can give here.",
      failed:
        "Look for a typing error or a nonce that is one off. If there is none, send these values to the site's support and ask for its formula.",
    },
  };
}
