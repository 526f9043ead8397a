// What a verified round is worth to this visitor.
import { counted } from "../draws/draw.js";
import type { Round } from "../protocol/schemes.js";
import type { Examined } from "../protocol/verifier.js";
import { rivalCount, type Standing } from "./placed.js";
import { traitsOf } from "./schemes/schemes.js";
import type { Earned } from "./schemes/traits.js";
import type { Sighting } from "./seen.js";

export function earnedBy(round: Round, sighting: Sighting): Earned {
  const { earned, needed } = traitsOf(round);
  const doubt = doubtOn(round, sighting);
  if (doubt) return doubt;
  if (sighting.seen !== "in-time" || !earned)
    return { level: "signed", headline: "The house signed it, and it adds up", detail: needed };
  if (!sighting.isNoted) return earned;
  return {
    level: earned.level === "unchosen" ? "noted" : earned.level,
    headline: earned.headline.replace("Verified:", "Verified, by this copy's own note:"),
    detail: `${earned.detail.replace(/([Tt])his browser/, "$1he browser that saved this copy")} Anyone can edit a note, so rely on it only if you saved this copy yourself.`,
  };
}

/** Whether a late visitor can take the house's register for what they did not see themselves. */
export function restsOnRegister(
  { round, verdict, unchecked = [] }: Examined,
  sighting: Sighting,
  standing: Standing | undefined,
): boolean {
  return (
    verdict.verdict === "verified" &&
    sighting.seen !== "in-time" &&
    standing?.isOwn === true &&
    rivalCount(standing) === 0 &&
    !standing.hasAlarm &&
    !doubtOn(round, sighting) &&
    unchecked.length === 0
  );
}

/** What takes from a game's worth before its draw as much as after it. */
export function doubtOn(round: Round, { tries, isNoted }: Sighting): Earned | undefined {
  const { fixed } = traitsOf(round);
  if (fixed || tries.length === 0) return fixed;
  return {
    level: "one-of-several",
    headline: "Signed, but it may be one of several tries",
    detail: `${isNoted ? "By this copy's own note, the browser that saved it" : "This browser"} saw ${counted(tries.length, "other game")} like this one while both were still to be drawn. Whoever made them could pick the outcome that they like best.`,
  };
}
