// From choosing a file of 100,000 names to its preview, each time on a `serve` that has just started.
import { chromium } from "playwright-core";
import { asFile, executablePath } from "./packaged/browser.js";
import { serve } from "./packaged/jar.js";

const rows = Array.from({ length: 100_000 }, (_, i) => `Entrant ${i},${1 + (i % 7)}`);
const browser = await chromium.launch({
  executablePath,
  args: ["--disable-gpu", "--disable-quic"],
});
const times = [];
let elements;
for (let turn = 0; turn < 5; turn++) {
  const house = await serve();
  const page = await browser.newPage();
  await page.goto(`${house.url}/new`);
  await page.fill("#key", "test-key");
  const started = performance.now();
  await page.setInputFiles("#file", asFile(`Name,Tickets\n${rows.join("\n")}`));
  await page.locator("#totals", { hasText: "100,000 entrants" }).waitFor();
  times.push(Math.round(performance.now() - started));
  elements = await page.locator("*").count();
  await page.close();
  await house.stop();
}
await browser.close();
times.sort((a, b) => a - b);
console.log(
  `/new, 100,000 names: ${times[2]} ms (${times[0]} to ${times[4]}), ${elements} elements; at most 5000 ms: ${times[2] <= 5000 ? "met" : "MISSED"}`,
);
