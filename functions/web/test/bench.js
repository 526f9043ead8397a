// The time from opening a link to its verdict on the screen, with the processor slowed four times.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { newPlayerSeed } from "../dist/fairdraw.js";
import { BEACON_GAME, drawn, HOUSE_SEED, onTestChain } from "./chain.js";
import { signJoint, signSeries, trustedKeyIds } from "./house.js";
import { executablePath } from "./packaged/browser.js";
import { own, round } from "./vectors.js";

const list = (length, item) => Array.from({ length }, (_, i) => item(i));
const player = newPlayerSeed();
const dice = (plays, count) =>
  signSeries().round(
    "otter",
    list(plays, (i) => ({
      type: "dice",
      count,
      wager: `${100_000 + i} on under 49.50, pays 2 for 1 coins`,
    })),
  );
const raffle = (entrants, count) =>
  drawn(
    signJoint({
      ...BEACON_GAME,
      draws: [
        {
          type: "raffle",
          count,
          entrants: list(entrants, (i) => `Entrant number ${1e11 + i}`),
          tickets: list(entrants, (i) => String(1 + (i % 999))),
        },
      ],
    }),
  );

// The browser's own share of every figure below.
const EMPTY = '<!doctype html><body><div id="verdict" data-verdict="verified">Verified</div>';

const GAMES = {
  "a page of one word": { gameId: "empty" },
  "a classic game": round("classic.json", "signed round"),
  "a hand of cards": signJoint({
    draws: [{ type: "deck", count: 5 }],
    playerHashes: [player.hash],
    houseSeed: HOUSE_SEED,
    playerSeeds: [player.seed],
  }),
  "a series of 100 plays": dice(100, 1),
  "a raffle of 100, on a beacon": raffle(100, 3),
  "the largest raffle": raffle(100_000, 10_000),
  "the longest series": dice(10_000, 10),
};

const keys = [...trustedKeyIds, own("classic.json").trustedKeyId].map((keyId) => ({ keyId }));
const html = onTestChain(readFileSync("target/site/verify.html", "utf8")).replace(
  '"TRUSTED_KEYS"',
  JSON.stringify({ keys }),
);
let record;
const server = createServer((request, response) =>
  response.end(
    request.url.startsWith("/games/") ? record : request.url.endsWith("/empty") ? EMPTY : html,
  ),
);
await once(server.listen(0, "127.0.0.1"), "listening");
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });

/** In the page: notes each line of progress, and the time at which the verdict has been painted. */
function watch() {
  window.steps = new Set();
  window.painted = new Promise((done) => {
    new MutationObserver(() => {
      window.steps.add(document.querySelector("#progress")?.textContent);
      if (document.querySelector("#verdict[data-verdict=verified]"))
        requestAnimationFrame(() => setTimeout(() => done(performance.now())));
    }).observe(document, { subtree: true, childList: true });
  });
}

/** In the page: the time from a keystroke until its result has been painted. */
function searchMillis(typed) {
  const box = document.querySelector("#search");
  const start = performance.now();
  box.value = typed;
  box.dispatchEvent(new Event("input"));
  return new Promise((done) =>
    requestAnimationFrame(() => setTimeout(() => done(Math.round(performance.now() - start)))),
  );
}

for (const [name, game] of Object.entries(GAMES)) {
  record = JSON.stringify(game);
  const times = [];
  const sinceArrival = [];
  let notes;
  for (let turn = 0; turn < 5; turn++) {
    const page = await browser.newPage({ bypassCSP: true, viewport: { width: 390, height: 844 } });
    await (
      await page.context().newCDPSession(page)
    ).send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.addInitScript(watch);
    await page.goto(`http://127.0.0.1:${server.address().port}/verify/${game.gameId}`, {
      waitUntil: "commit",
    });
    times.push(Math.round(await page.evaluate(() => window.painted)));
    const arrived = await page.evaluate(
      () => performance.getEntriesByType("resource")[0]?.responseEnd ?? 0,
    );
    sinceArrival.push(Math.round(times.at(-1) - arrived));
    notes = `${await page.evaluate(() => [...window.steps].filter(Boolean).length)} steps of progress, ${await page.locator("*").count()} elements`;
    if (game.draws?.[0].type === "raffle")
      notes += `, searches ${await page.evaluate(searchMillis, "e")} then ${await page.evaluate(searchMillis, "077")} ms`;
    await page.close();
  }
  for (const each of [times, sinceArrival]) each.sort((a, b) => a - b);
  const target = record.length > 1e6 ? 5000 : 1000;
  console.log(
    `page, ${name} (${Math.round(record.length / 1000)} KB): ${times[2]} ms (${times[0]} to ${times[4]}), ${sinceArrival[2]} ms after the record arrived; ${notes}; at most ${target} ms: ${times[2] <= target ? "met" : "MISSED"}`,
  );
}
await browser.close();
server.close();

await import("./bench-chain.js");
