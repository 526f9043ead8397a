// Results that are one picture. Its caption says all that it shows, so a screen reader gets that.
import { sum } from "../draws/draw.js";
import { el, set, svg, type Child } from "./dom.js";

function figure(name: string, viewBox: string, caption: string, ...shapes: Child[]): HTMLElement {
  const drawing = svg(
    "svg",
    { class: `board ${name}`, viewBox, role: "img", "aria-label": caption },
    ...shapes,
  );
  return el("div", "", drawing, set(el("p", "caption", caption), { "aria-hidden": "true" }));
}

/** `units` are the smallest that the roll has. One with no places is out of 10,000. */
export function dice(units: number, places = 2): HTMLElement {
  const roll = (units / 10 ** places).toFixed(places);
  const top = places === 0 ? 10_000 : 100;
  const x = (100 * Number(roll)) / top;
  const scale = svg(
    "svg",
    {
      class: "scale",
      viewBox: "-8 -5 116 17",
      role: "img",
      "aria-label": `A roll of ${roll}, on a scale from 0 to ${top}`,
    },
    svg("path", { class: "track", d: "M0 0H100" }),
    svg("path", { class: "track hit", d: `M0 0H${x}` }),
    svg("circle", { class: "hit", cx: x, r: 3.5 }),
    ...[0, 25, 50, 75, 100].map((mark) =>
      svg("text", { x: mark, y: 8.5, "font-size": 5 }, String((mark * top) / 100)),
    ),
  );
  return el("div", "", el("p", "big", roll), scale);
}

export function multiplier(label: string): HTMLElement {
  const curve = svg(
    "svg",
    { class: "scale", viewBox: "-8 -4 116 24", "aria-hidden": "true" },
    svg("path", { class: "route", d: "M0 18Q70 18 100 0" }),
    svg("circle", { class: "hit", cx: 100, r: 2.5 }),
  );
  return el("div", "", el("p", "big", label), curve);
}

/** Turned so that the segment that came up is under the pointer. */
export function wheel(segments: number, hit: number): HTMLElement {
  const at = (position: number, radius: number) => {
    const angle = (2 * Math.PI * (position - hit)) / segments;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  };
  const point = (position: number) => Object.values(at(position, 44)).join(" ");
  const all = Array.from({ length: segments }, (_, segment) => segment);
  return figure(
    "wheel",
    "-50 -54 100 104",
    `Segment ${hit}, of segments 0 to ${segments - 1}.`,
    svg("circle", { class: "cell", r: 44 }),
    svg("path", { class: "hit", d: `M0 0L${point(hit - 0.5)}A44 44 0 0 1 ${point(hit + 0.5)}Z` }),
    segments <= 60 &&
      svg("path", {
        class: "spokes",
        d: all.map((segment) => `M0 0L${point(segment + 0.5)}`).join(""),
      }),
    ...(segments <= 20 ? all : [])
      .filter((segment) => segment !== hit)
      .map((segment) => svg("text", { ...at(segment, 35), "font-size": 7 }, String(segment))),
    svg("circle", { class: "hub", r: 17 }),
    svg("text", { class: "strong", "font-size": 15 }, String(hit)),
    svg("path", { class: "pointer", d: "M-5 -53H5L0 -43Z" }),
  );
}

export function plinko(turns: number[]): HTMLElement {
  const rows = turns.length;
  const slot = sum(turns);
  const across = (row: number, place: number) => 10 * place - 5 * row;
  // A path of dots, since 32 rows have over 500 pegs.
  const pegs = turns.flatMap((_, row) =>
    Array.from({ length: row + 1 }, (_, peg) => `M${across(row, peg)} ${7 * row}h0`),
  );
  const route = turns.map((right) => `l${right ? 5 : -5} 7`).join("");
  const slots = Array.from({ length: rows + 1 }, (_, each) =>
    svg(
      "g",
      { class: each === slot ? "chosen" : "" },
      svg("rect", {
        class: "cell",
        x: across(rows, each) - 4.6,
        y: 7 * rows,
        width: 9.2,
        height: 10,
        rx: 2,
      }),
      svg("text", { x: across(rows, each), y: 7 * rows + 5, "font-size": 5.5 }, String(each)),
    ),
  );
  const picture = figure(
    "plinko",
    `${-5 * rows - 6} -4 ${10 * rows + 12} ${7 * rows + 15}`,
    `Slot ${slot}, of slots 0 to ${rows}.`,
    svg("path", { class: "pegs", d: pegs.join("") }),
    svg("path", { class: "route", d: `M0 0${route}` }),
    ...slots,
  );
  picture.append(
    el(
      "p",
      "unseen",
      `The ball went ${turns.map((right) => (right ? "right" : "left")).join(", ")}.`,
    ),
  );
  return picture;
}

export function mines(tiles: number[]): HTMLElement {
  const sorted = [...tiles].sort((a, b) => a - b);
  const grid = Array.from({ length: 25 }, (_, tile) =>
    svg(
      "g",
      {
        class: tiles.includes(tile) ? "mine" : "",
        transform: `translate(${20 * (tile % 5) + 10} ${20 * Math.floor(tile / 5) + 10})`,
      },
      svg("rect", { class: "cell", x: -9, y: -9, width: 18, height: 18, rx: 3 }),
      tiles.includes(tile)
        ? svg("path", {
            d: "M-6 0H6M0 -6V6M-4.3 -4.3L4.3 4.3M-4.3 4.3L4.3 -4.3M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0",
          })
        : svg("text", { "font-size": 7 }, String(tile)),
    ),
  );
  const picture = figure(
    "mines",
    "0 0 100 100",
    `${tiles.length === 1 ? "The mine is on tile" : "Mines on tiles"} ${sorted.join(", ")}.`,
    ...grid,
  );
  picture.append(
    el("p", "unseen", "Tiles are counted from 0, row by row from the top left, in rows of five."),
  );
  return picture;
}
