// A raffle's link on a slow phone and a slow network, from the real `serve` of each build in turn.
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { executablePath } from "./packaged/browser.js";
import { serveWithRelay } from "./packaged/relay.js";

const TURNS = 11;
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 93_750,
};
// The second visit comes within the page's minute. On a reload the browser must ask about the page too.
const VISITS = { first: 0.7, second: 0.6, reload: 0.6 };

async function drawnRaffle(jar) {
  const house = await serveWithRelay({ jar, pageToo: true });
  const entrants = Array.from({ length: 100 }, (_, i) => `Entrant number ${i}`);
  const { gameId, verifyUrl } = await house.post("/games", {
    scheme: "joint",
    open: true,
    drawIn: 10,
    draws: [{ type: "raffle", count: 3, entrants }],
  });
  await sleep(14_000);
  await house.post(`/games/${gameId}/reveal`);
  return { house, verifyUrl, times: { first: [], second: [], reload: [] } };
}

/** In the page: notes the time at which the verdict has been painted. */
function watch() {
  window.painted = new Promise((done) => {
    new MutationObserver(() => {
      if (document.querySelector("#verdict[data-verdict=verified]"))
        // Straight after that frame, and so before whatever the page has put off until then.
        requestAnimationFrame(() =>
          window.scheduler.postTask(() => done(performance.now()), { priority: "user-blocking" }),
        );
    }).observe(document, { subtree: true, childList: true });
  });
}

async function visit(browser, build) {
  const page = await browser.newPage({ bypassCSP: true, viewport: { width: 390, height: 844 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(watch);
  for (const [name, times] of Object.entries(build.times)) {
    if (name === "reload") await page.reload({ waitUntil: "commit" });
    else {
      await page.goto("about:blank");
      await page.goto(build.verifyUrl, { waitUntil: "commit" });
    }
    times.push(await page.evaluate(() => window.painted));
    build.bytes ??= await page.evaluate(
      () => performance.getEntriesByType("navigation")[0].encodedBodySize,
    );
  }
  await page.close();
}

const builds = await Promise.all(
  [undefined, `${process.env.FAIRDRAW_TOOLS}/released.jar`].map(drawnRaffle),
);
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
for (let turn = 0; turn < TURNS; turn++) for (const build of builds) await visit(browser, build);
await browser.close();
for (const { house } of builds) await house.stop();

const median = (times) => Math.round(times.sort((a, b) => a - b)[TURNS >> 1]);
for (const [name, target] of Object.entries(VISITS)) {
  const [now, released] = builds.map(({ times }) => median(times[name]));
  console.log(
    `link, ${name} visit: ${now} ms against the released ${released}, ${(now / released).toFixed(2)} times; at most ${target}: ${now / released <= target ? "met" : "MISSED"}`,
  );
}
console.log(
  `link, the page on the wire: ${builds[0].bytes} bytes against the released ${builds[1].bytes}`,
);
