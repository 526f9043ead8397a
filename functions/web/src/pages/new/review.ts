// The last look before a raffle is fixed.
import { counted, grouped } from "../../draws/draw.js";
import { el, rows, type Child } from "../../ui/dom.js";
import { NO_RELAY, notice } from "./notice.js";
import { namedPrizes, totals, winnersOf, type Plan } from "./plan.js";
import type { Listed } from "./service.js";

const SHOWN = 5;
const SOON = 600;

let format: Intl.DateTimeFormat | undefined;

export function when(seconds: number): string {
  format ??= new Intl.DateTimeFormat(undefined, {
    weekday: "long",
    day: "numeric",
    month: "long",
    year: "numeric",
    hour: "numeric",
    minute: "2-digit",
    timeZoneName: "short",
  });
  return format.format(seconds * 1000);
}

export function review(plan: Plan, { warning, drawsByItself }: Listed, leftOut: string): Child[] {
  const { title, rules, names, spares, drawAt, hidden, register } = plan;
  const prizes = namedPrizes(plan).map(({ name, count }) => `${grouped(count)} × ${name}`);
  const more = names.length > SHOWN ? ` and ${grouped(names.length - SHOWN)} more` : "";
  return [
    el("h2", "", "One last look"),
    rows({
      Title: title,
      Rules: rules || undefined,
      Prizes: prizes.join("\n") || counted(winnersOf(plan), "winner"),
      Spares: spares || "None",
      Entrants: `${totals(plan)}\n${names.slice(0, SHOWN).join(", ")}${more}`,
      "Left out by you": leftOut || undefined,
      "The draw": when(drawAt),
    }),
    el("h3", "", "This will be public for good"),
    el(
      "ul",
      "facts",
      el("li", "", "The title, the rules, the prizes and the time."),
      el(
        "li",
        "",
        hidden
          ? "A code for each entrant, with their number of tickets. Whoever can guess a name can tell that it entered. Your browser will save a private file that leads from the codes to the names."
          : "Every entrant's name, with their number of tickets.",
      ),
      register &&
        el(
          "li",
          "",
          "Its place in this site's register. Anyone can find the raffle and its list there, even without your link.",
        ),
      el("li", "", "Nothing else from your file."),
    ),
    el("p", "", el("b", "", "Nobody can change or delete the raffle afterwards, not even you.")),
    el(
      "p",
      "",
      register
        ? "Check it now. If you make it again, even to mend a slip, the new one's page will show this one as another try."
        : "It will not be in the register, so people who open the link only after the draw cannot tell whether you had other tries.",
    ),
    warning !== undefined &&
      notice(
        "These are e-mail addresses. Even hidden, anyone who knows one can tell whether it entered and whether it won.",
      ),
    drawAt - Date.now() / 1000 < SOON &&
      notice("The draw is very soon. The link must reach your entrants before then."),
    !drawsByItself && notice(NO_RELAY),
  ];
}
