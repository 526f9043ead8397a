import type { FullDraw } from "../protocol/round.js";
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
  const [first = 0] = numbers;
  // This is the draw that `chambers` stands for.
  if (
    draw.type === "integer" &&
    draw.min === 0 &&
    draw.max >= 1 &&
    draw.max < 50 &&
    draw.count === 1
  ) {
    return [el("h3", "", describe(draw)), cylinder(draw.max + 1, first)];
  }
  const label = (number: number) =>
    draw.type === "weighted"
      ? `Entry ${number} (weight ${draw.weights[number] ?? 0})`
      : String(number);
  return [
    el("h3", "", describe(draw)),
    el("ol", "numbers", ...numbers.map((number) => el("li", "", label(number)))),
  ];
}

export function describe(draw: FullDraw): string {
  const plural = draw.count === 1 ? "" : "s";
  switch (draw.type) {
    case "integer":
      return `${draw.count} number${plural} from ${draw.min} to ${draw.max}`;
    case "sample":
      return `${draw.count} number${plural} from 0 to ${draw.of - 1}, without repeats`;
    case "weighted":
      return `${draw.count} winner${plural} by weight, among entries 0 to ${draw.weights.length - 1}`;
  }
}
