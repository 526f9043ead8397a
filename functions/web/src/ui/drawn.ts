import type { FullDraw } from "../draws/draw.js";
import { cylinder } from "./cylinder.js";
import { el } from "./dom.js";

/** One draw's results, under what they are. */
export function drawn(draw: FullDraw, numbers: number[]): HTMLElement[] {
  const list = el("ol", "numbers");
  for (const number of numbers) list.append(el("li", "", draw.label?.(number) ?? String(number)));
  return [
    el("h3", "", draw.description),
    draw.chambers === undefined ? list : cylinder(draw.chambers, numbers[0] ?? 0),
  ];
}
