// The page never shows more trust than this visitor has earned, and misses no swap.
import assert from "node:assert/strict";

import { test } from "node:test";

import { newPlayerSeed } from "../../dist/fairdraw.js";
import { BEACON_GAME, beaconSignature, drawn, DUE, HOUSE_SEED } from "../chain.js";
import { signJoint } from "../house.js";
import {
  answerWith,
  asFile,
  CLASSIC,
  ended,
  house,
  inBrowser,
  inspect,
  joint,
  LONG_RUN,
  open,
  openAt,
  paste,
  shows,
  signed,
  text,
} from "./browser.js";

const raffle = () => signed(BEACON_GAME);

async function assertShows(page, verdict, seen, says) {
  await page.locator(`#verdict[data-verdict=${verdict}]`).waitFor();
  assert.equal(await page.getAttribute("#verdict", "data-seen"), seen);
  assert.match(await text(page, "#verdict"), says);
  const fill = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((e) => getComputedStyle(e).backgroundColor);
  if (verdict !== "failed")
    assert.equal(
      (await fill("#verdict .banner")) !== (await fill("section")),
      /nobody could have chosen/.test(await text(page, "#verdict h2")),
      "the strongest green is for one case alone",
    );
}

inBrowser("trust", () => {
  test("a beacon game seen in time gets the strongest green, now and on a later visit", async (t) => {
    const receipt = raffle();
    const page = await openAt(t, receipt, DUE - 1);
    await assertShows(page, "pending", "in-time", /^(?!.*already due)/s);

    await page.clock.setFixedTime((DUE + 5) * 1000);
    await answerWith(page, drawn(receipt));
    await page.reload();
    await assertShows(page, "verified", "in-time", /nobody could have chosen/);
    await inspect(page, "unchosen");
  });

  test("a backdated raffle is called out at once, and that is remembered", LONG_RUN, async (t) => {
    const receipt = raffle();
    const page = await openAt(t, receipt, DUE);
    await assertShows(page, "pending", "late", /already due/);
    await inspect(page, "late-pending");

    await answerWith(page, drawn(receipt));
    await page.reload();
    await assertShows(
      page,
      "verified",
      "late",
      /signed it, and it adds up.*before the time of the draw.*do not count on/s,
    );
    await inspect(page, "late");
  });

  test("a slow clock does not make a published beacon one to come", LONG_RUN, async (t) => {
    const page = await openAt(t, { ...raffle(), beaconSignature }, DUE - 100);
    await assertShows(page, "pending", "late", /already due/);
  });

  test(
    "a game first seen finished earns nothing from a receipt that comes after",
    LONG_RUN,
    async (t) => {
      const receipt = raffle();
      const page = await openAt(t, drawn(receipt), DUE - 100);
      await assertShows(page, "verified", "never", /signed it, and it adds up/);
      await page.setInputFiles("#receipt-file", asFile(JSON.stringify(receipt)));
      await page.getByText("matches the receipt").waitFor();
      await assertShows(page, "verified", "never", /signed it, and it adds up/);
      await page.setInputFiles("#receipt-file", asFile(JSON.stringify(drawn(receipt))));
      await page.locator("#receipt-state", { hasText: "the finished round" }).waitFor();

      await paste(page, receipt);
      await assertShows(page, "pending", "never", /no outcome yet/);
    },
  );

  test(
    "a receipt that an earlier release stored is still held, but its time is unknown",
    LONG_RUN,
    async (t) => {
      const receipt = raffle();
      const page = await openAt(t, drawn(receipt), DUE + 5, (page) =>
        page.addInitScript(
          (text) => localStorage.setItem("fairdraw.receipt.g", text),
          JSON.stringify(receipt),
        ),
      );
      await assertShows(page, "verified", "late", /no record of seeing the game in time/);
      assert.match(await text(page, "#receipt-state"), /matches the receipt/);
    },
  );

  test("games with no beacon say what they leave open", LONG_RUN, async (t) => {
    const player = newPlayerSeed();
    const [seated, classic] = [await joint([player]), await house.post("/games", CLASSIC)];
    await house.post(`/games/${seated.gameId}/seeds`, player);
    for (const [receipt, says] of [
      [seated, /fair to each player who brought a fresh seed.*spectator cannot tell/s],
      [classic, /unchanged, but the house could have chosen it/],
    ]) {
      const page = await open(t, receipt.verifyUrl);
      await shows(page, "pending");
      await house.post(`/games/${receipt.gameId}/reveal`);
      await assertShows(page, "verified", "in-time", says);
      await inspect(page, `in-time-${receipt.scheme}`);
    }
  });

  test("a stranger's key earns no sighting", LONG_RUN, async (t) => {
    const page = await open(t, house.url);
    await paste(page, signJoint({ playerHashes: [newPlayerSeed().hash] }));
    await assertShows(page, "pending", "never", /not signed by a trusted key/);
    await paste(page, "{");
    await assertShows(page, "unreadable", "never", /Unreadable/);
  });

  const refuse = (name) => `() => { throw new DOMException("", "${name}"); }`;
  for (const [storage, script] of Object.entries({
    off: `Object.defineProperty(window, "localStorage", { get: ${refuse("SecurityError")} })`,
    full: `Storage.prototype.setItem = ${refuse("QuotaExceededError")}`,
    cleared: "",
  })) {
    test(
      `with storage ${storage}, an open page still catches a swap`,
      storage === "off" ? {} : LONG_RUN,
      async (t) => {
        const { seed, hash } = newPlayerSeed();
        const { gameId, verifyUrl } = await joint([{ hash }]);
        const page = await open(t, verifyUrl, {
          prepare: (page) => page.addInitScript(`${script};`),
        });
        await shows(page, "pending");
        assert.equal(await page.getByText("could not keep the receipt").count(), script ? 1 : 0);
        if (!script) await page.evaluate(() => localStorage.clear());

        await answerWith(
          page,
          signed({ gameId, playerHashes: [hash], houseSeed: HOUSE_SEED, playerSeeds: [seed] }),
        );
        await assertShows(page, "failed", "never", /not the game on your saved receipt/);
        assert.match(await text(page, "#alarm"), /The receipt has changed/);
      },
    );
  }

  test("a page that showed a finished game accepts no other under its id", LONG_RUN, async (t) => {
    const { gameId, verifyUrl } = await ended(CLASSIC);
    const page = await open(t, verifyUrl);
    await shows(page, "verified");
    await paste(page, signed({ gameId, playerHashes: [newPlayerSeed().hash] }));
    await shows(page, "failed");
    assert.match(await text(page, "#alarm"), /The receipt has changed/);
  });

  test(
    "an outage is shown with the time of the last answer, until it is over",
    LONG_RUN,
    async (t) => {
      const { verifyUrl } = await house.post("/games", CLASSIC);
      const page = await open(t, verifyUrl, {
        prepare: (page) => page.clock.setFixedTime("2026-01-02T03:04:05Z"),
      });
      await shows(page, "pending");
      await page.clock.setFixedTime("2026-01-02T09:00:00Z");
      for (const [answer, says] of [
        [(route) => route.fulfill({ status: 503, json: { detail: "It is busy." } }), "It is busy."],
        [(route) => route.abort(), "out of reach"],
      ]) {
        await page.route("**/games/*", answer);
        await page.locator("#outage", { hasText: says }).waitFor();
        assert.match(await text(page, "#outage"), /last answer.*03:04:05/);
      }
      await inspect(page, "outage");
      await page.unroute("**/games/*");
      await page.locator("#outage:empty").waitFor({ state: "attached" });
    },
  );
});
