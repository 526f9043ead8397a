// Headless Chromium against a real `serve`.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before, describe } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { BEACON_GAME, HOUSE_SEED, onTestChain } from "../chain.js";
import { signJoint } from "../house.js";
import { serve } from "./jar.js";

const onPath = (name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name));
// The headless shell has the same engine, and draws no windows of its own for each profile.
const BROWSERS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
export const executablePath = process.env.CHROMIUM ?? BROWSERS.flatMap(onPath).find(existsSync);
const NO_BROWSER =
  "The browser tests did NOT run: found no chromium on PATH. Install it, or set CHROMIUM to a browser's path.";
if (!executablePath && process.env.FAIRDRAW_TOOLS) throw new Error(NO_BROWSER);
if (!executablePath) console.error(NO_BROWSER);

const THOROUGH = process.env.FAIRDRAW_THOROUGH !== undefined;
/** The options of a test that `mvn verify` alone leaves out. */
export const LONG_RUN = { skip: !THOROUGH && "runs under .ci/run" };

const SHOTS = "target/screenshots";
export const CLASSIC = {
  chambers: 6,
  bets: [30000, 30000, 60000],
  terms: "Table 7, in euro cents",
};

export let house;
let browser;

/** Runs `tests` with a server and a browser, or skips them where there is none. */
export function inBrowser(name, tests, start = serve) {
  describe(name, { skip: !executablePath && NO_BROWSER }, () => {
    before(async () => {
      mkdirSync(SHOTS, { recursive: true });
      house = await start();
      browser = await chromium.launch({
        executablePath,
        args: ["--disable-gpu", "--disable-quic"],
      });
    });
    after(async () => {
      await browser?.close();
      await house?.stop();
    });
    tests();
  });
}

/** Likewise, for a suite that `mvn verify` alone leaves out: starting its browser is most of its time. */
export const inLongRun = THOROUGH ? inBrowser : (name) => describe(name, LONG_RUN, () => {});

/** A new profile. Its test fails on a script error, a broken policy or a request elsewhere. */
export async function open(t, url, { offline, bypassCSP, prepare } = {}) {
  const context = await browser.newContext({
    offline,
    bypassCSP,
    viewport: { width: 1000, height: 800 },
    locale: "en-GB",
    timezoneId: "UTC",
  });
  const page = await context.newPage();
  page.setDefaultTimeout(15_000);
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on(
    "console",
    (message) => /Content Security|Trusted/.test(message.text()) && trouble.push(message.text()),
  );
  page.on(
    "request",
    (request) =>
      !request.url().startsWith(offline ? "file:" : house.url) && trouble.push(request.url()),
  );
  t.after(async () => {
    await context.close();
    assert.deepEqual(trouble, []);
  });
  await prepare?.(page);
  await page.goto(url);
  return page;
}

/** A game's link, on the tests' own chain, at that time by the browser's clock. */
export function openAt(t, record, seconds, prepare) {
  return open(t, `${house.url}/verify/${record.gameId}`, {
    bypassCSP: true,
    async prepare(page) {
      if (seconds) await page.clock.setFixedTime(seconds * 1000);
      await page.route("**/verify/*", async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: onTestChain(await response.text()) });
      });
      await answerWith(page, record);
      await prepare?.(page);
    },
  });
}

/** A joint receipt under the server's own key, which need not be one that it would sign. */
export const signed = (fields) =>
  signJoint(fields, readFileSync(join(house.data, "signing-key.pem")));

/** An open game that waits for the test chain's beacon. */
export const openGame = (draws, more) =>
  signed({ ...BEACON_GAME, houseSeed: HOUSE_SEED, draws, ...more });
export const openRaffle = (draw, more) => openGame([{ type: "raffle", ...draw }], more);

export const shows = (page, verdict) => page.locator(`#verdict .banner.${verdict}`).waitFor();
export const text = (page, selector) => page.locator(selector).innerText();
export const ended = async (request) =>
  house.post(`/games/${(await house.post("/games", request)).gameId}/reveal`);
export const joint = (seeds, more) =>
  house.post("/games", {
    scheme: "joint",
    chambers: 6,
    playerHashes: seeds.map(({ hash }) => hash),
    ...more,
  });
export const answerWith = (page, record) =>
  page.route("**/games/*", (route) => route.fulfill({ json: record }));
/** Opens a game's link in the same browser, with this as the house's answer. */
export async function visit(page, record, seconds) {
  await page.clock.setFixedTime(seconds * 1000);
  await answerWith(page, record);
  await page.goto(`${house.url}/verify/${record.gameId}`);
  await page.locator("#verdict .banner").waitFor();
}

/** A saved copy of the page, opened with no network in a browser that has seen nothing. */
export async function savedCopy(t, page, name) {
  const file = pathToFileURL(await download(page, "#save", `target/${name}.html`)).href;
  const copy = await open(t, file, { offline: true, bypassCSP: true });
  await copy.locator("#verdict .banner").waitFor();
  return copy;
}

export const earned = (page) => page.getAttribute("#verdict .banner", "data-earned");

export const asFile = (content) => ({
  name: "round.json",
  mimeType: "application/json",
  buffer: Buffer.from(content),
});

export async function paste(page, input) {
  await page.fill("#round", typeof input === "string" ? input : JSON.stringify(input));
  await page.click("#check");
}

export async function download(page, selector, path) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  await file.saveAs(path);
  return path;
}

/** What happened, the verdict and the next step must all be on a phone's first screen, in that order. */
export async function assertFirstScreen(page) {
  await page.setViewportSize({ width: 390, height: 844 });
  const bottoms = await page.evaluate(() =>
    [".lead", "#verdict h2", ".next"].map(
      (each) => document.querySelector(each).getBoundingClientRect().bottom + scrollY,
    ),
  );
  assert.ok(
    bottoms[0] < bottoms[1] && bottoms[1] < bottoms[2] && bottoms[2] <= 844,
    String(bottoms),
  );
}

/** Holds the page to axe's rules and to a phone's width, and photographs it. */
export async function inspect(page, name) {
  await page.evaluate(axe.source);
  for (const [width, colorScheme] of [...(THOROUGH ? [[1000, "light"]] : []), [390, "dark"]]) {
    await page.setViewportSize({ width, height: 844 });
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    await page.screenshot({
      path: `${SHOTS}/${name}-${width}.png`,
      fullPage: true,
      caret: "initial",
    });
  }
}
