// Draws the verdict.
import type { Standing } from "../../judging/placed.js";
import type { Sighting } from "../../judging/seen.js";
import type { Try } from "../../judging/tries.js";
import { isUnfinished } from "../../judging/words/sites.js";
import { verdictWords } from "../../judging/words/verdict.js";
import type { Examined } from "../../protocol/verifier.js";
import { banner } from "../../ui/banner.js";
import { el, link, type Child } from "../../ui/dom.js";
import { gamePath } from "./address.js";

const MOST_TRIES = 20;

export function verdictBanner(
  examined: Examined,
  sighting: Sighting,
  standing?: Standing,
): HTMLElement {
  const { earned, headline, failure, worth, notes } = verdictWords(examined, sighting, standing);
  const element = banner(
    isUnfinished(examined.verdict) ? "pending" : examined.verdict.verdict,
    headline,
    failure && el("p", "", el("b", "", `${failure.name}. `), failure.detail),
    ...worth,
    otherTries(sighting),
    ...notes,
  );
  if (earned) element.dataset.earned = earned;
  return element;
}

function otherTries({ tries }: Sighting): Child {
  const item = ({ gameId, shares }: Try) =>
    el(
      "li",
      "",
      location.protocol === "file:" ? gameId : link(gameId, gamePath(gameId)),
      `, with the same ${shares}`,
    );
  return (
    tries.length > 0 &&
    el(
      "ul",
      "facts tries",
      ...tries.slice(0, MOST_TRIES).map(item),
      tries.length > MOST_TRIES && el("li", "", `And ${tries.length - MOST_TRIES} more`),
    )
  );
}
