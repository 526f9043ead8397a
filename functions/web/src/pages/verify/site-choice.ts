// Asks which site a bet is from. Only the player knows, and a formula that happens to fit is a guess.
import { siteName } from "../../judging/words/sites.js";
import { button, el } from "../../ui/dom.js";

export type Choose = (site: string | undefined) => void;

export function siteChoice(question: string, sites: string[], choose: Choose): HTMLElement {
  const offer = (site: string, label: string, className?: string) =>
    button(
      label,
      () => {
        choose(site);
      },
      className,
    );
  return el(
    "div",
    "notice",
    el("p", "", el("b", "", question)),
    el(
      "div",
      "actions",
      ...sites.map((site) => offer(site, siteName(site))),
      // A bet of Stake's that fits only another site's formula must be able to fail.
      !sites.includes("stake") && offer("stake", "No, on Stake", ""),
    ),
    el(
      "p",
      "hint",
      "Choose only the site where you played. If it is not here, this cannot be checked: a site that may pick among formulas may pick one that makes you lose.",
    ),
  );
}

export function siteChosen(site: string, choose: Choose): HTMLElement {
  const undo = () => {
    choose(undefined);
  };
  return el(
    "p",
    "notice",
    `You said that this was played on ${siteName(site)}. `,
    button("Change that", undo, "quiet"),
  );
}
