import type { FullDraw } from "../draws/draw.js";
import type { Examined } from "../protocol/verifier.js";
import { cylinder } from "./cylinder.js";
import { el } from "./dom.js";

/** The recomputed outcome, never the one that the round claims. */
export function outcome({ round, verdict }: Examined): HTMLElement | undefined {
  const { bulletIndex, results } = verdict;
  const heading = el(
    "h2",
    "",
    verdict.verdict === "verified" ? "The outcome" : "The outcome of this unverified round",
  );
  if (round.kind !== "joint") {
    return bulletIndex === undefined
      ? undefined
      : el("section", "outcome", heading, cylinder(round.chambers, bulletIndex));
  }
  return (
    results &&
    el(
      "section",
      "outcome",
      heading,
      ...round.draws.flatMap((draw, d) => drawn(draw, results[d] ?? [])),
    )
  );
}

function drawn(draw: FullDraw, numbers: number[]): HTMLElement[] {
  return [
    el("h3", "", draw.description),
    draw.chambers === undefined
      ? el(
          "ol",
          "numbers",
          ...numbers.map((number) => el("li", "", draw.label?.(number) ?? String(number))),
        )
      : cylinder(draw.chambers, numbers[0] ?? 0),
  ];
}
