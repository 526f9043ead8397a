// The time from asking for a crash game's check to its chain's verdict on the screen.
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { executablePath } from "./packaged/browser.js";
import { sha256 } from "./sites.js";

const STEPS = 2_500_000;
const GAMES = 10_000;

const games = [];
let chainEnd = sha256("seed");
for (let gameNumber = STEPS; gameNumber > 0; gameNumber--, chainEnd = sha256(chainEnd))
  if (games.length < GAMES) games.push({ gameHash: chainEnd, gameNumber });
const lines = games.map((game) =>
  JSON.stringify({ site: "gamdom", salt: "pepper", ...game, chainEnd }),
);

const html = readFileSync("target/site/verify.html", "utf8").replace(
  '"TRUSTED_KEYS"',
  '{"keys":[]}',
);
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });

/** In the page: the time until `done` is painted, and the longest that the page kept a tap waiting. */
function time([text, done]) {
  const start = performance.now();
  let [last, longest] = [start, 0];
  const files = new DataTransfer();
  files.items.add(new File([text], "games.jsonl"));
  const input = Object.assign(document.querySelector("#round-file"), { files: files.files });
  input.dispatchEvent(new Event("change"));
  return new Promise((resolve) => {
    const frame = () => {
      const now = performance.now();
      [last, longest] = [now, Math.max(longest, now - last)];
      if (document.querySelector(done)) resolve([now - start, longest].map(Math.round));
      else requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
  });
}

for (const [name, text, done, rate] of [
  ["one game", lines[0], "#verdict[data-verdict=consistent]", 1],
  ["one game, slowed four times", lines[0], "#verdict[data-verdict=consistent]", 4],
  [`${GAMES} games`, lines.join("\n"), "#list li[data-verdict=consistent]:first-child", 1],
]) {
  const runs = [];
  for (let turn = 0; turn < 3; turn++) {
    const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
    await (
      await page.context().newCDPSession(page)
    ).send("Emulation.setCPUThrottlingRate", { rate });
    await page.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: html }));
    await page.goto("http://127.0.0.1/");
    runs.push(await page.evaluate(time, [text, done]));
    await page.close();
  }
  runs.sort(([a], [b]) => a - b);
  console.log(
    `page, a chain of ${STEPS} steps, ${name}: ${runs[1][0]} ms (${runs[0][0]} to ${runs[2][0]}), at most ${runs[1][1]} ms between frames`,
  );
}
await browser.close();
