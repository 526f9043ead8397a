// The draws that were read, of one organiser or of all. The address's fragment names the organiser.
import { grouped } from "../../draws/draw.js";
import { organiserName } from "../../judging/words/register.js";
import type { Entry } from "../../protocol/entry.js";
import { byId, el, fill, set } from "../../ui/dom.js";
import { entryList } from "../../ui/register.js";

const PAGE = 20;
// A house has forty organisers at a time, but can put any number of names in its register.
const MOST_CHOICES = 200;

const choice = byId("organiser", HTMLSelectElement);
let all: Entry[] = [];
let isWhole = false;

const nameOf = ({ organiser = "-" }: Entry) => organiser;
const chosen = () => /^#(-|[a-z0-9]{2,20})$/.exec(location.hash)?.[1] ?? "";

export function watchOrganiser(): void {
  choice.addEventListener("change", () => {
    history.replaceState(null, "", `#${choice.value}`);
    draw();
  });
  window.addEventListener("hashchange", draw);
}

export function showDraws(draws: Entry[], areAll: boolean): void {
  all = draws;
  isWhole = areAll;
  byId("draws", HTMLElement).hidden = draws.length === 0;
  draw();
}

function draw(): void {
  const wanted = chosen();
  const counts = new Map<string, number>();
  for (const name of all.map(nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = new Set([...[...counts.keys()].slice(0, MOST_CHOICES), wanted, ""]);
  const option = (name: string) => {
    const label = name === "" ? "Everyone" : organiserName(name === "-" ? undefined : name);
    const count = grouped(name === "" ? all.length : (counts.get(name) ?? 0));
    return set(el("option", "", `${label} (${count}${isWhole ? "" : " so far"})`), { value: name });
  };
  fill(choice, ...[...names].sort().map(option));
  choice.value = wanted;

  const shown = wanted === "" ? all : all.filter((entry) => nameOf(entry) === wanted);
  fill(
    byId("entries", HTMLElement),
    shown.length === 0
      ? el("p", "", "None of the draws that were read is this organiser's.")
      : entryList(
          shown,
          PAGE,
          (gameId) => `verify/${gameId}`,
          ({ organiser }) => el("div", "soft", `By ${organiserName(organiser)}`),
        ),
  );
}
