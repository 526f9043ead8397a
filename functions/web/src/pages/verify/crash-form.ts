// The form for one crash game from another site.
import { trim } from "../../fields/text.js";
import { typedResult, typedWhole } from "../../pasted/typed-result.js";
import { KNOWN_CHAINS } from "../../protocol/sites/chain.js";
import { crashGamesOf, SITES } from "../../protocol/sites/site.js";
import { fill } from "../../ui/dom.js";
import { Form, type Typed } from "./form.js";

const NAMES = ["gameHash", "gameNumber", "result", "salt", "chainEnd"];

export function watchCrashForm(onGame: (round: string | undefined) => void): void {
  const sites = SITES.filter((site) => crashGamesOf(site).length > 0);
  const form = new Form("crash", NAMES, sites);
  form.watch(() => read(form), onGame);
}

function read(form: Form): Typed {
  const site = form.select("site").value;
  const games = site === "" ? ["crash"] : crashGamesOf(site);
  const game = form.offer(games.map((each) => [each, each.replace(/^./, (a) => a.toUpperCase())]));
  fill(
    form.part("example"),
    game === "crash" && KNOWN_CHAINS.some((chain) => chain.site === site)
      ? "This page knows the salt and the end of this site's main chains. Give the game's number, and leave these two empty."
      : "The site publishes these two on its fairness page. The chain is followed only if you give its end and the game's number.",
  );
  const [gameHash, number, result, salt, chainEnd] = NAMES.map(
    (name) => trim(form.input(name).value) || undefined,
  );
  return {
    round: {
      site,
      game,
      gameHash,
      gameNumber: number && typedWhole(number.replace(/^#/, "")),
      result: result && typedResult("limbo", result),
      salt,
      chainEnd,
    },
    missing: [site === "" && "the site", !gameHash && "the game's hash"],
  };
}
