// The form for one bet from another site.
import { trim } from "../../fields/text.js";
import { typedResult } from "../../pasted/typed-result.js";
import { gamesOf, placesOf, SITES } from "../../protocol/sites/site.js";
import { fill } from "../../ui/dom.js";
import { Form, type Typed } from "./form.js";

const GAMES: Record<string, string> = {
  dice: "Dice",
  limbo: "Limbo",
  roulette: "Roulette",
  wheel: "Wheel",
  plinko: "Plinko",
  mines: "Mines",
  keno: "Keno",
  cards: "Cards, with repeats",
  deck: "Cards, from one deck",
};
const COUNTS: Record<string, string> = {
  mines: "Number of mines",
  plinko: "Rows",
  cards: "Number of cards",
  deck: "Number of cards",
};
const EXAMPLES: Record<string, string> = {
  limbo: "Such as 4.39x",
  roulette: "The pocket's number",
  wheel: "The segment, counted from 0",
  plinko: "The slot, counted from 0 on the left",
  mines: "The mines' tiles, counted from 0, such as 3, 11, 20",
  keno: "The ten numbers drawn",
  cards: "In the order dealt, such as Kh 10s 2d",
  deck: "In the order dealt, such as Kh 10s 2d",
};
const NAMES = ["serverSeed", "serverSeedHash", "clientSeed", "nonce", "of", "count", "result"];

export function watchBetForm(onBet: (round: string | undefined) => void): void {
  const sites = SITES.filter((site) => gamesOf(site).length > 0);
  const form = new Form("bet", NAMES, sites);
  form.watch(() => read(form), onBet);
}

/** Shows the site's games and the fields that the chosen one has, and gives that game. */
function adapt(form: Form, site: string): string {
  const game = form.offer(gamesOf(site).map((each) => [each, GAMES[each] ?? each]));
  form.part("of-field").hidden = game !== "wheel";
  form.part("count-field").hidden = !(game in COUNTS);
  fill(form.part("count-label"), COUNTS[game] ?? "Count");
  const places = placesOf(site, game);
  const example = EXAMPLES[game] ?? `Such as ${places === 0 ? 5967 : (59.6712).toFixed(places)}`;
  fill(form.part("example"), `${example}. Leave it empty to have it worked out.`);
  return game;
}

function read(form: Form): Typed {
  const site = form.select("site").value || undefined;
  const game = adapt(form, site ?? "stake");
  const value = (name: string) => {
    const typed = form.input(name).value;
    if ((name === "of" || name === "count") && form.part(`${name}-field`).hidden) return "";
    // A site may have kept a space that the player typed.
    return name === "clientSeed" && trim(typed) !== "" ? typed : trim(typed);
  };
  const bet = Object.fromEntries(
    NAMES.filter((name) => value(name) !== "").map((name) => [name, value(name)]),
  );
  return {
    round: { site, game, ...bet, result: bet.result && typedResult(game, bet.result) },
    missing: [
      !bet.serverSeed && !bet.serverSeedHash && "the server seed",
      !bet.clientSeed && "the client seed",
      !bet.nonce && "the nonce",
      game === "wheel" && !bet.of && "the number of segments",
    ],
  };
}
