import { correction, generate } from "lean-qr/nano";
import { svg } from "./dom.js";

const BORDER = 4;

/** A link as a QR code: black on white in any theme, since not every camera reads the reverse. */
export function qrCode(url: string): SVGElement {
  const code = generate(url, { minCorrectionLevel: correction.M });
  const size = code.size + 2 * BORDER;
  const squares = [];
  for (let y = 0; y < code.size; y++)
    for (let x = 0; x < code.size; x++)
      if (code.get(x, y)) squares.push(`M${x + BORDER} ${y + BORDER}h1v1h-1z`);
  return svg(
    "svg",
    {
      class: "qr",
      viewBox: `0 0 ${size} ${size}`,
      role: "img",
      "aria-label": "The link as a QR code",
      "shape-rendering": "crispEdges",
    },
    svg("rect", { width: size, height: size, fill: "#fff" }),
    svg("path", { d: squares.join(""), fill: "#000" }),
  );
}
