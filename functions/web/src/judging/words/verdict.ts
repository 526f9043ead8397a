// The verdict, in a player's words.
import { counted } from "../../draws/draw.js";
import type { Examined } from "../../protocol/verifier.js";
import { doubtOn, earnedBy, restsOnRegister } from "../earned.js";
import type { Standing } from "../placed.js";
import { traitsOf } from "../schemes/schemes.js";
import type { Earned } from "../schemes/traits.js";
import type { Sighting } from "../seen.js";
import { plainName } from "./checks.js";
import { asRegistered, besideTheVerdict } from "./register.js";

const HEADLINES = {
  consistent: "? Not verified: it adds up, but the source is unknown",
  pending: "… Pending: the game has not ended",
  void: "∅ Void: the game has no outcome",
  failed: "✗ Failed: this does not check out",
};

const LATE =
  "⚠ This game's public random number (the beacon) was already due when this browser first saw it. The house may have known it, dated the game earlier, and chosen the outcome.";

export interface VerdictWords {
  /** Absent where the verdict says it all. */
  earned?: Earned["level"];
  headline: string;
  /** The first check that failed. */
  failure?: { name: string; detail: string };
  /** What the game is worth to this visitor. Any other tries are listed after it. */
  worth: string[];
  /** What holds for every visitor, and what was left out. */
  notes: string[];
}

export function verdictWords(
  examined: Examined,
  sighting: Sighting,
  standing?: Standing,
): VerdictWords {
  const { round, comparison } = examined;
  const { verdict, checks, summary, trusted } = examined.verdict;
  if (verdict === "verified") {
    const { level, headline, detail } =
      standing && restsOnRegister(examined, sighting, standing)
        ? asRegistered(standing)
        : earnedBy(round, sighting);
    return {
      earned: level,
      headline: `${doubtOn(round, sighting) ? "⚠" : "✓"} ${headline}`,
      worth: [detail],
      notes: [...besideTheVerdict(standing), ...caveats(examined)],
    };
  }

  const waits = verdict === "pending" && trusted;
  const isLate = waits && sighting.seen === "late";
  const doubt = waits ? doubtOn(round, sighting) : undefined;
  const failed = checks.find(({ result }) => result === "fail");
  const state = waits ? "The house has signed this game, and it has no outcome yet." : summary;
  const { left } = traitsOf(round, checks);
  return {
    earned: doubt?.level ?? (isLate ? "signed" : undefined),
    headline:
      failed?.name === "receipt" && comparison?.fault === "receipt"
        ? "✗ Failed: that receipt does not fit this game"
        : (traitsOf(round, checks).headlines?.[verdict] ?? HEADLINES[verdict]),
    failure: failed && { name: plainName(failed), detail: failed.detail },
    worth: [...(isLate ? [LATE] : []), ...(doubt ? [`⚠ ${doubt.detail}`] : [])],
    notes: [
      ...(failed?.name === "receipt" ? [] : [state]),
      ...(left && !failed ? [left] : []),
      ...besideTheVerdict(standing),
      ...caveats(examined),
    ],
  };
}

/** What the verdict leaves out, though a reader could take it as covered. */
export function caveats({ comparison, unchecked = [] }: Examined): string[] {
  const plays = comparison?.uncovered ?? 0;
  const results = unchecked.filter((name) => !/(^|\.)site$/i.test(name));
  return [
    results.length < unchecked.length &&
      "Not checked: the site that it names, whose formulas are not known here.",
    plays > 0 && `No saved slip covers ${counted(plays, "play")}.`,
    results.length > 0 && `Not checked, though it looks like a result: ${results.join(", ")}.`,
  ].filter((caveat) => caveat !== false);
}
