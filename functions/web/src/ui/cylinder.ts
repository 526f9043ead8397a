import { el, svg } from "./dom.js";

/** A revolver's cylinder, with chamber 0 at the top. */
export function cylinder(chambers: number, loaded: number): HTMLElement {
  const gap = Math.sin(Math.PI / Math.max(chambers, 4));
  const ring = 46 / (1 + gap);
  const r = ring * gap * 0.88;
  const holes = Array.from({ length: chambers }, (_, chamber) => {
    const angle = (2 * Math.PI * chamber) / chambers;
    const [x, y] = [ring * Math.sin(angle), -ring * Math.cos(angle)];
    return svg(
      "g",
      { class: chamber === loaded ? "loaded" : "empty" },
      svg("circle", { cx: x, cy: y, r }),
      svg("text", { x, y, "font-size": r }, String(chamber)),
    );
  });
  const drawing = svg(
    "svg",
    { class: "board cylinder", viewBox: "-50 -50 100 100", "aria-hidden": "true" },
    svg("circle", { class: "drum", r: 49 }),
    svg("circle", { r: 4 }),
    ...holes,
  );
  return el(
    "div",
    "",
    drawing,
    el("p", "caption", `Chamber ${loaded} is loaded, of chambers 0 to ${chambers - 1}.`),
  );
}
