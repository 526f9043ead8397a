// The raffle's page and the register's, against a house that may hide, fork or start again.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { BEACON_GAME, drawn, DUE, HOUSE_SEED, ROUND } from "../chain.js";
import { entry, register, signJoint } from "../house.js";
import { Log, newWitness, served } from "../log.js";
import {
  assertFirstScreen,
  download,
  earned,
  house,
  inLongRun,
  inspect,
  open,
  paste,
  savedCopy,
  shows,
  text,
} from "./browser.js";
import { logHouse } from "./log-house.js";
import { press } from "./organiser.js";

const raffle = signJoint({
  ...BEACON_GAME,
  gameId: "acme-won",
  houseSeed: HOUSE_SEED,
  terms: "Winter fair",
  draws: [{ type: "raffle", entrants: ["Ana", "Bo", "Chidi"] }],
});
const other = (gameId, more) =>
  entry({ gameId, organiser: "acme", title: "Winter fair", beaconRound: ROUND - 100, ...more });
const filler = (count) =>
  Array.from({ length: count }, (_, i) =>
    other(`f${i}`, { organiser: `club${i % 7}`, title: `Draw ${i}`, beaconRound: 30e6 + i }),
  );

/** An honest site, with the raffle after these entries. */
function siteWith(...entries) {
  const log = new Log(entries.flat());
  const receipt = register(log, raffle, "acme");
  return { log, receipt, logs: [log], games: [drawn(receipt)] };
}

function visit(t, site, seconds = DUE + 3600) {
  house.shows(site);
  const prepare = (page) => page.clock.setFixedTime(seconds * 1000);
  return open(t, `${house.url}/verify/acme-won`, { bypassCSP: true, prepare });
}

/** The number of rivals, the register's state and what the verdict earned. */
async function answer(page) {
  const element = page.locator('#register[data-state]:not([data-state="reading"])');
  const [rivals, state] = ["data-rivals", "data-state"].map((name) => element.getAttribute(name));
  return `${await rivals} ${await state} ${await earned(page)}`;
}

async function again(page, site) {
  house.shows(site);
  await page.reload();
  return answer(page);
}

inLongRun(
  "a registered raffle's page",
  () => {
    test("paints the verdict first, and then reassures a late visitor", async (t) => {
      const witness = newWitness();
      const site = siteWith(
        other("old", { title: "Summer", beaconRound: 30e6 }),
        other("pta", { organiser: "pta" }),
      );
      const { registration } = site.receipt;
      registration.proof = witness.cosign(registration.proof, DUE - 50);
      let release;
      const held = new Promise((resume) => (release = resume));
      const page = await visit(t, { ...site, witnesses: [witness.vkey], meddle: () => held });
      await shows(page, "verified");
      assert.equal(await earned(page), "signed");
      assert.equal(await page.getAttribute("#register", "data-rivals"), "unknown");
      await page.click("text=The house's signature");
      release();
      assert.equal(await answer(page), "0 checked registered");
      assert.equal(await page.locator(".checks [open]").count(), 1);
      assert.match(
        await text(page, "#register"),
        /No other try.*1 other earlier draw.*have 1 earlier draw.*by acme.*named by the house.*no proof of time/s,
      );
      await assertFirstScreen(page);
      await inspect(page, "registered");

      const copy = await savedCopy(t, page, "registered");
      assert.equal(await answer(copy), "unknown copy signed");
      await paste(page, site.games[0]);
      await page.locator('#register[data-state="copy"]').waitFor();
      assert.equal(await answer(page), "unknown copy signed");
    });

    test("lists rivals beside the green, and on the stage", async (t) => {
      const site = siteWith(other("acme-1"), other("acme-2", { title: "<b>Fair\u202e</b>" }));
      const page = await visit(t, { ...site, games: [site.receipt] }, DUE - 30);
      assert.equal(await answer(page), "2 checked null");
      assert.equal(await again(page, site), "2 checked unchosen");
      assert.match(await text(page, "#rivals li:first-child"), /<b>FairU\+202E<\/b>\n3 entrants/);
      assert.equal(await page.getAttribute("#rivals li:last-child a", "href"), "./acme-1");
      await inspect(page, "registered-rivals");
      await page.click("#show-stage");
      assert.match(await text(page, "#stage-verdict"), /2 earlier draws like this one/);
      assert.equal(await page.getAttribute("#stage", "data-scene"), "ready");
    });

    test("reads a long register's rest on a tap", async (t) => {
      const page = await visit(t, siteWith(other("acme-1"), filler(5000)));
      assert.equal(await answer(page), "unknown unread signed");
      assert.equal(house.requests.filter((path) => path.includes("entries")).length, 16);
      await inspect(page, "registered-unread");
      await press(page, "Read the other 1,024");
      assert.equal(await answer(page), "1 checked signed");
    });

    test("gives unknown for a hidden entry, an outage, and a register for each try", async (t) => {
      const site = siteWith(other("acme-1"));
      const clean = site.log.fork(site.log.entries.with(0, filler(1)[0]));
      const meddle = (path) => (path.includes("entries") ? served([clean], path) : undefined);
      const page = await visit(t, { ...site, meddle });
      assert.equal(await answer(page), "unknown damaged signed");
      assert.equal(await again(page, { ...site, meddle: () => 503 }), "unknown unreachable signed");
      house.shows(site);
      await press(page, "Try again");
      assert.equal(await answer(page), "1 checked signed");

      const lone = siteWith();
      const next = await visit(t, { ...lone, logs: site.logs });
      assert.equal(await answer(next), "unknown unlisted signed");
      assert.equal(await again(next, lone), "unknown relisted signed");
      assert.equal(await text(next, "#alarm"), "");
    });

    test("raises the alarm at a fork, with both checkpoints, and stops the stage", async (t) => {
      const site = siteWith();
      const fork = site.log.fork([...site.log.entries, ...filler(2)]);
      site.log.entries.push(other("acme-2"));
      const page = await visit(t, site);
      assert.equal(await answer(page), "0 checked registered");
      assert.equal(await again(page, { ...site, logs: [fork] }), "unknown broken signed");
      const file = await download(page, "#alarm button", "target/register-evidence.json");
      assert.deepEqual(JSON.parse(readFileSync(file)), {
        register: fork.key.vkey,
        checkpoints: [site.log.checkpoint(), fork.checkpoint()],
      });
      await inspect(page, "registered-fork");
      await page.click("#show-stage");
      assert.equal(await page.getAttribute("#stage", "data-scene"), "withheld");
      await page.goto(`${house.url}/register`);
      await page.locator("#alarm", { hasText: "two versions" }).waitFor();
    });

    test("still shows the rivals of a record that drops its registration", async (t) => {
      const site = siteWith(other("acme-1"));
      const page = await visit(t, site);
      assert.equal(await answer(page), "1 checked signed");
      assert.equal(
        await again(page, { ...site, games: [drawn(raffle)] }),
        "unknown withdrawn signed",
      );
      assert.equal(await page.locator("#rivals li").count(), 1);
      await inspect(page, "registered-withdrawn");
    });

    test("the register's page is empty, then has draws, and then finds some lost", async (t) => {
      house.shows({ logs: [] });
      const page = await open(t, `${house.url}/register`);
      const reaches = (state) => page.locator(`#state[data-state="${state}"]`).waitFor();
      await reaches("empty");
      await inspect(page, "register-empty");
      const logs = [new Log([other("a", { organiser: "-", title: "" })]), new Log(filler(3))];
      house.shows({ logs });
      await page.reload();
      await reaches("checked");
      assert.deepEqual(await page.locator("#entries a").allInnerTexts(), [
        "Draw 2",
        "Draw 1",
        "Draw 0",
        "No title",
      ]);
      assert.match(await text(page, "#state"), /4 draws.*has 2 registers/s);
      await inspect(page, "register");
      house.shows({ logs: [logs[0], logs[1].fork(filler(2))] });
      await page.reload();
      await reaches("broken");
      assert.match(await text(page, "#alarm"), /lost entries.*backup/s);
      await inspect(page, "register-shrunk");
    });

    test("the register's page keeps 70,000 draws to a small page", async (t) => {
      house.shows({ logs: [new Log(filler(70_000))] });
      const page = await open(t, `${house.url}/register#club3`);
      await page.locator('#state[data-state="unread"]').waitFor();
      assert.equal(await text(page, "#entries li:first-child a"), "Draw 69996");
      await press(page, "Read the rest");
      await page.locator("#state", { hasText: "70,000 draws" }).waitFor({ timeout: 60_000 });
      await page.selectOption("#organiser", { label: "club0 (10,000)" });
      await page.getByLabel("Next draws").click();
      assert.equal(await text(page, "#entries li:first-child a"), "Draw 69853");
      assert.ok((await page.locator("*").count()) < 300);
    });
  },
  logHouse,
);
