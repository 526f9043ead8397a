// A draw's results, drawn as what its type says that they are.
import { grouped, sum, type FullDraw } from "../draws/draw.js";
import { dice, mines, multiplier, plinko, wheel } from "./boards.js";
import { el, fill } from "./dom.js";
import { pager } from "./pager.js";
import { piece } from "./pieces.js";

const PAGE = 60;

function board(draw: FullDraw, numbers: number[]): (() => HTMLElement) | undefined {
  const [first = 0] = numbers;
  if (draw.type === "mines") return () => mines(numbers);
  if (draw.type === "plinko") return () => plinko(numbers);
  if (numbers.length > 1) return undefined;
  if (draw.type === "dice") return () => dice(first);
  if (draw.type === "limbo") return () => multiplier(draw.label?.(first) ?? "");
  const { segments } = draw;
  return segments === undefined ? undefined : () => wheel(segments, first);
}

/** About how many rows of a phone's screen it takes. */
export function height(draw: FullDraw, numbers: number[]): number {
  return 1 + (board(draw, numbers) ? 2 : Math.ceil(numbers.length / 5));
}

function pieces(draw: FullDraw, numbers: number[]): HTMLElement[] {
  return numbers.map((number) => el("li", "", piece(draw, number)));
}

/** All of them, a page at a time. */
export function drawn(draw: FullDraw, numbers: number[]): HTMLElement {
  const picture = board(draw, numbers);
  if (picture) return picture();
  const list = el("ol", `numbers ${numbers.length === 1 ? "lone" : ""}`);
  const pages = pager("results", numbers.length, PAGE, (start, end) => {
    list.start = start + 1;
    fill(list, ...pieces(draw, numbers.slice(start, end)));
  });
  return el("div", "", list, numbers.length > PAGE && pages.element);
}

/** As much as suits a first screen. */
export function glimpse(draw: FullDraw, numbers: number[]): HTMLElement {
  if (height(draw, numbers) <= 3) return drawn(draw, numbers);
  const list = el("ol", "numbers", ...pieces(draw, numbers.slice(0, 5)));
  return el(
    "div",
    "",
    list,
    el("p", "caption soft", `The first 5 of ${grouped(numbers.length)}. All are below.`),
  );
}

function summary({ type }: FullDraw, numbers: number[]): string | undefined {
  if (type === "plinko") return `Slot ${sum(numbers)}`;
  if (type === "mines")
    return `Tile${numbers.length === 1 ? "" : "s"} ${[...numbers].sort((a, b) => a - b).join(", ")}`;
  return numbers.length > 10 ? `${grouped(numbers.length)} results` : undefined;
}

/** For a row of a table. A large picture is drawn only when it is opened. */
export function inBrief(draw: FullDraw, numbers: number[]): HTMLElement {
  const label = summary(draw, numbers);
  if (label === undefined) return el("ol", "numbers", ...pieces(draw, numbers));
  const details = el("details", "", el("summary", "", label));
  details.addEventListener(
    "toggle",
    () => {
      details.append(drawn(draw, numbers));
    },
    { once: true },
  );
  return details;
}
