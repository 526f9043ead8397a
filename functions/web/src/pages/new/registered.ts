// What became of a raffle's registration.
import { button, el, fill, link, set, type Child } from "../../ui/dom.js";
import { busy, notice, problem } from "./notice.js";
import { askWitnessesAgain, type Made } from "./once.js";
import { key, keyBox, SITE } from "./service.js";
import { trouble } from "./words.js";

const LEFT_OUT =
  "Your raffle was made, but registering it was never finished, so its page cannot tell latecomers whether there were other tries. The link works all the same, for everyone who opens it before the draw. Do not make the raffle again, since that would be a second try.";

/** `updated` gets the raffle once more witnesses may have signed it. */
export function registered(made: Made, updated: (made: Made) => void): Child {
  if (made.isLeftOut) return notice(LEFT_OUT);
  if (!made.record.registration) return undefined;
  return set(
    el(
      "section",
      "",
      el("h2", "", "It is in the register"),
      el(
        "p",
        "",
        "Anyone can find the raffle and its list in ",
        link("this site's register", `${SITE}register`),
        ". If you make it again, the new one's page will show this one as another try.",
      ),
      made.silent.length > 0 && silent(made, updated),
    ),
    { id: "registered" },
  );
}

function silent(made: Made, updated: (made: Made) => void): HTMLElement {
  const state = set(el("div", ""), { role: "status" });
  // After a reload the key is gone, and its own field is on a step that is not shown.
  const typed = set(el("input", ""), { type: "password", autocomplete: "off" });
  const again = button(
    "Ask again",
    () => {
      if (typed.value !== "") keyBox.value = typed.value;
      again.disabled = true;
      fill(state, busy("Asking…"));
      askWitnessesAgain(made)
        .then((now) => {
          if (now.silent.length < made.silent.length) updated(now);
          else fill(state, el("p", "", "There is still no answer. You can ask until the draw."));
        })
        .catch((error: unknown) => {
          fill(state, problem(trouble(error)));
        })
        .finally(() => (again.disabled = false));
    },
    "",
  );
  const canAsk = made.drawAt > Date.now() / 1000;
  const element = notice(
    `Not signed by ${made.silent.length === 1 ? "this witness" : "these witnesses"}: ${made.silent.join(", ")}. A witness is an outside service that vouches for when a raffle was registered. Your raffle and its link are good without it.`,
    canAsk && key() === "" && el("label", "field", "Your key", typed),
    canAsk && again,
  );
  element.append(state);
  return element;
}
