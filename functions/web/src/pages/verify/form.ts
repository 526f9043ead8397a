// A form for another site's values. It writes them as a round, and leaves judging to the rest.
import { readInput } from "../../examine.js";
import { siteName } from "../../judging/words/sites.js";
import { byId, el, fill, set } from "../../ui/dom.js";
import { siteChoice } from "./site-choice.js";

/** What has been typed, and what it still needs to be a round. */
export interface Typed {
  round: object;
  missing: (string | false)[];
}

/** Its elements' ids begin with `id`, and go on with a field's name. */
export class Form {
  constructor(
    private readonly id: string,
    private readonly names: string[],
    sites: string[],
  ) {
    this.select("site").append(...sites.map((site) => option(site, siteName(site))));
  }

  input = (name: string) => byId(`${this.id}-${name}`, HTMLInputElement);
  select = (name: string) => byId(`${this.id}-${name}`, HTMLSelectElement);
  part = (name: string) => byId(`${this.id}-${name}`, HTMLElement);

  /** Offers only these games, by their labels, and gives the one that is chosen. */
  offer(games: [game: string, label: string][]): string {
    const select = this.select("game");
    const { value } = select;
    if (String([...select.options].map((each) => each.value)) !== String(games.map(([a]) => a))) {
      fill(select, ...games.map(([game, label]) => option(game, label)));
      if (games.some(([game]) => game === value)) select.value = value;
    }
    return select.value;
  }

  /** Calls `onRound` at each keystroke: with the round's text, or with nothing while it is not yet one. */
  watch(read: () => Typed, onRound: (round: string | undefined) => void): void {
    const form = byId(this.id, HTMLFormElement);
    const update = () => {
      onRound(this.roundOf(read(), update));
    };
    form.addEventListener("submit", (event) => {
      event.preventDefault();
    });
    form.addEventListener("input", update);
    read();
  }

  private roundOf(typed: Typed, update: () => void): string | undefined {
    const missing = typed.missing.filter((what) => what !== false);
    if (missing.length > 0) {
      this.complain(`Still needed: ${missing.join(", ")}.`);
      return undefined;
    }
    const round = JSON.stringify(typed.round);
    const reading = readInput(round);
    if (reading.round) {
      this.complain("");
      return round;
    }
    const { field: blamed = "", detail } = reading.verdict;
    const name = this.names.find((each) => blamed.replace(/\[.*/, "") === each);
    if (reading.sites) {
      this.complain("This fits another site's formula, so say where you played.");
      fill(
        this.part("choice"),
        siteChoice("Did you play it here?", reading.sites, (site = "") => {
          this.select("site").value = site;
          update();
          byId("answer", HTMLElement).focus();
        }),
      );
    } else if (name === undefined) this.complain(detail);
    else this.complain(detail.replace(blamed, this.part(`${name}-label`).textContent), name);
    return undefined;
  }

  private complain(message: string, wrong?: string): void {
    fill(this.part("state"), message);
    fill(this.part("choice"));
    for (const name of this.names)
      set(this.input(name), { "aria-invalid": String(name === wrong) });
  }
}

const option = (value: string, label: string) => set(el("option", "", label), { value });
