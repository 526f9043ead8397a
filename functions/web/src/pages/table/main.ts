import { cylinder } from "../../ui/cylinder.js";
import { byId, el, fill } from "../../ui/dom.js";
import { openDice } from "./dice.js";
import { play } from "./play.js";

const bet = byId("bet", HTMLInputElement);
const trigger = byId("play", HTMLButtonElement);
const result = byId("result", HTMLElement);
let chips = 1000;
bet.max = String(chips);

async function pull(stake: number): Promise<void> {
  trigger.disabled = true;
  // The link matters most if the house stops half way: it is where the player forces the reveal.
  const link = el("a", "", "Verify this game");
  try {
    const loaded = await play(stake, (gameId) => (link.href = `/verify/${gameId}`));
    chips += loaded === 0 ? -stake : stake / 5;
    bet.max = String(chips);
    fill(byId("chips", HTMLElement), String(chips));

    fill(
      result,
      el(
        "div",
        "",
        el("h3", "", loaded === 0 ? `Bang. You lose ${stake}.` : `Click. You win ${stake / 5}.`),
        cylinder(6, loaded),
        el("p", "caption", link),
      ),
    );
  } catch (error) {
    fill(
      result,
      el(
        "p",
        "notice",
        `The game stopped. ${error instanceof Error ? error.message : ""} `,
        link.href !== "" && link,
      ),
    );
  } finally {
    trigger.disabled = false;
    trigger.focus();
  }
}

byId("form", HTMLElement).addEventListener("submit", (event) => {
  event.preventDefault();
  void pull(bet.valueAsNumber);
});

openDice();
