// The form for one bet from another site. It writes the bet as a round, and leaves judging to the rest.
import { readInput } from "../../examine.js";
import { trim } from "../../fields/text.js";
import { typedResult } from "../../pasted/typed-result.js";
import { byId, fill } from "../../ui/dom.js";

const COUNTS: Record<string, string> = {
  mines: "Number of mines",
  plinko: "Rows",
  cards: "Number of cards",
  deck: "Number of cards",
};
const EXAMPLES: Record<string, string> = {
  dice: "Such as 59.67",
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

const input = (name: string) => byId(`bet-${name}`, HTMLInputElement);
const label = (name: string) => byId(`bet-${name}-label`, HTMLElement);
const field = (name: string) => byId(`bet-${name}-field`, HTMLElement);

/** Calls `onBet` at each keystroke: with the bet's text, or with nothing while it is not yet one. */
export function watchForm(onBet: (round: string | undefined) => void): void {
  const form = byId("bet", HTMLFormElement);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
  });
  form.addEventListener("input", () => {
    onBet(read());
  });
  adapt();
}

/** Shows the fields that the chosen game has, and gives that game. */
function adapt(): string {
  const game = byId("bet-game", HTMLSelectElement).value;
  field("of").hidden = game !== "wheel";
  field("count").hidden = !(game in COUNTS);
  fill(label("count"), COUNTS[game] ?? "Count");
  fill(
    byId("bet-example", HTMLElement),
    `${EXAMPLES[game] ?? ""}. Leave it empty to have it worked out.`,
  );
  return game;
}

function read(): string | undefined {
  const game = adapt();
  const value = (name: string) => {
    const typed = input(name).value;
    if ((name === "of" || name === "count") && field(name).hidden) return "";
    // A site may have kept a space that the player typed.
    return name === "clientSeed" && trim(typed) !== "" ? typed : trim(typed);
  };
  const bet = Object.fromEntries(
    NAMES.filter((name) => value(name) !== "").map((name) => [name, value(name)]),
  );
  const missing = [
    !bet.serverSeed && !bet.serverSeedHash && "the server seed",
    !bet.clientSeed && "the client seed",
    !bet.nonce && "the nonce",
    game === "wheel" && !bet.of && "the number of segments",
  ].filter((what) => what !== false);
  if (missing.length > 0) {
    complain(`Still needed: ${missing.join(", ")}.`);
    return undefined;
  }

  const round = JSON.stringify({
    game,
    ...bet,
    result: bet.result && typedResult(game, bet.result),
  });
  const reading = readInput(round);
  if (reading.round) {
    complain("");
    return round;
  }
  const { field: blamed = "", detail } = reading.verdict;
  const name = NAMES.find((each) => blamed.replace(/\[.*/, "") === each);
  complain(name === undefined ? detail : detail.replace(blamed, label(name).textContent), name);
  return undefined;
}

function complain(message: string, wrong?: string): void {
  fill(byId("bet-state", HTMLElement), message);
  for (const name of NAMES) input(name).setAttribute("aria-invalid", String(name === wrong));
}
