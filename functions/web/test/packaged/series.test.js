// A series on the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  answerWith,
  asFile,
  assertFirstScreen,
  house,
  inBrowser,
  inspect,
  LONG_RUN,
  open,
  paste,
  shows,
  text,
} from "./browser.js";

const clientSeed = "lucky <b>otter</b>";
const play = (gameId, nonce, plays) =>
  house.post(`/games/${gameId}/plays`, { nonce, clientSeed, plays });
const create = () => house.post("/games", { scheme: "series", terms: "Dice and cards" });

inBrowser("a series", () => {
  test("is followed to its end, and never gets the strongest green", LONG_RUN, async (t) => {
    const receipt = await create();
    const { gameId } = receipt;
    const page = await open(t, receipt.verifyUrl);
    await shows(page, "pending");
    const { results, playCount, head, slip } = await play(gameId, 0, [
      { type: "dice", wager: "100 on under 49.50, pays 2 for 1" },
      { type: "limbo", wager: "<img src=x onerror=alert(1)>" },
      { type: "deck", count: 52 },
    ]);
    await page.locator(".lead", { hasText: /Fixed so far.*lucky <b>otter.*3 plays/ }).waitFor();
    await assertFirstScreen(page);
    await inspect(page, "series-pending");
    await house.post(`/games/${gameId}/reveal`);

    await shows(page, "verified");
    assert.equal(await page.getAttribute("#verdict", "data-seen"), "in-time");
    assert.equal(await page.getAttribute("#verdict .banner", "data-earned"), "fair-to-players");
    assert.match(
      await text(page, "#verdict h2"),
      /fresh client seed after the receipt and kept the last slip/,
    );
    assert.equal(
      await text(page, ".plays tbody tr:first-child td:last-child"),
      (results[0][0] / 100).toFixed(2),
    );
    assert.equal(await page.locator("img, .lead b, .plays b, .seed b").count(), 0);
    await assertFirstScreen(page);
    // The slip that this page saw by itself need not be the player's last.
    assert.match(await text(page, ".next"), /load the receipt with your last slip/);
    assert.equal(await page.locator(".covered").count(), 0);
    await inspect(page, "series");

    const saved = { ...receipt, clientSeed, playCount, head, slip };
    await page.setInputFiles(
      "#receipt-file",
      asFile(JSON.stringify({ ...saved, shown: [[results[0][0] + 1]] })),
    );
    await shows(page, "failed");
    assert.match(await text(page, "#verdict"), /At nonce 0 you were shown.*accuses nobody/);
    assert.equal(await text(page, "#alarm"), "");

    assert.match(await text(page, ".plays .differs"), /^0\s.*First that differs/s);
    await inspect(page, "series-differs");

    // The player's own earlier copy accuses nobody.
    await paste(page, saved);
    await shows(page, "pending");
    assert.equal(await text(page, "#alarm"), "");
  });

  test("that ends short of a slip that the page saw raises the alarm", LONG_RUN, async (t) => {
    const receipt = await create();
    const { gameId } = receipt;
    const page = await open(t, receipt.verifyUrl);
    await shows(page, "pending");
    const { slip } = await play(gameId, 0, [{ type: "dice" }]);
    await page.getByText(slip).waitFor({ state: "attached" });
    await page.route("**/games/*", (route) => route.abort());

    const { serverSeed } = await house.post(`/games/${gameId}/reveal`);
    await answerWith(page, { ...receipt, serverSeed, plays: [], results: [] });
    await page.reload();
    await shows(page, "failed");
    assert.match(await text(page, "#verdict"), /fewer plays/);
    assert.match(await text(page, "#alarm"), /departs from your saved slip/);
  });

  test(
    "keeps its slip from a padded record, and the player's own from any record",
    LONG_RUN,
    async (t) => {
      const receipt = await create();
      const { gameId } = receipt;
      await play(gameId, 0, [{ type: "dice" }]);
      const record = await (await fetch(`${house.url}/games/${gameId}`)).json();
      const { serverSeed } = await house.post(`/games/${gameId}/reveal`);
      const emptied = { ...receipt, serverSeed, plays: [], results: [] };

      const page = await open(t, house.url);
      await paste(page, { ...record, padding: "x".repeat(33_000) });
      await shows(page, "pending");
      await page.reload();
      await paste(page, emptied);
      await shows(page, "failed");

      // What the house showed has taken the place of the latest, and the table's own slip still counts.
      await page.evaluate(
        ([id, own, shown]) => {
          localStorage.clear();
          localStorage.setItem(`fairdraw.own.${id}`, own);
          localStorage.setItem(`fairdraw.latest.${id}`, shown);
        },
        [gameId, JSON.stringify(record), JSON.stringify(receipt)],
      );
      await page.reload();
      await paste(page, emptied);
      await shows(page, "failed");
    },
  );

  test("is not spoilt by a stranger's copy that was pasted first", LONG_RUN, async (t) => {
    const { gameId } = await create();
    await play(gameId, 0, [{ type: "dice" }]);
    const record = await (await fetch(`${house.url}/games/${gameId}`)).json();
    const page = await open(t, house.url);
    await paste(page, { ...record, playCount: 9 });
    await shows(page, "failed");
    await paste(page, { ...record, shown: [[-1]] });
    await shows(page, "pending");

    await paste(page, await house.post(`/games/${gameId}/reveal`));
    await shows(page, "verified");
    assert.equal(await text(page, "#alarm"), "");
  });

  test("of many plays is shown in pages, marked by a receipt", LONG_RUN, async (t) => {
    const receipt = await create();
    const { gameId, verifyUrl } = receipt;
    const plays = Array.from({ length: 100 }, (_, i) => ({
      type: ["dice", "mines", "cards", "plinko", "roulette"][i % 5],
      wager: `${i + 1} chips`,
    }));
    const { playCount, head, slip, results } = await play(gameId, 0, plays);
    await play(gameId, 100, plays);
    await house.post(`/games/${gameId}/reveal`);
    const page = await open(t, verifyUrl);
    await shows(page, "verified");
    assert.match(await text(page, "#verdict"), /adds up.*fresh client seed.*load the receipt/s);
    const nonces = async (rows = "tr") =>
      (await page.locator(`.plays tbody ${rows} th`).allInnerTexts()).map(Number);
    const from = (first, length) => Array.from({ length }, (_, i) => first + i);
    assert.deepEqual(await nonces(), from(0, 25));
    await page.getByRole("button", { name: "Next plays" }).click();
    assert.deepEqual(await nonces(), from(25, 25));

    const saved = { ...receipt, clientSeed, playCount, head, slip };
    const load = (more) =>
      page.setInputFiles("#receipt-file", asFile(JSON.stringify({ ...saved, ...more })));
    await page.setInputFiles(
      "#receipt-file",
      asFile(JSON.stringify(await house.post(`/games/${gameId}/reveal`))),
    );
    await page.locator("#receipt-state", { hasText: "the finished round" }).waitFor();
    assert.deepEqual(await nonces(".covered"), []);
    await load({ shown: results });
    await page.getByText("Your slip covers the first 100 plays").waitFor();
    assert.match(await text(page, ".next"), /It should cover them all/);
    await page.getByLabel("Go to nonce").fill("137");
    await page.keyboard.press("Enter");
    assert.match(await text(page, ".plays :focus"), /^137\s+38 chips/);
    assert.deepEqual(await nonces(".covered"), []);

    await load({ shown: results.with(61, [99]) });
    await shows(page, "failed");
    assert.deepEqual([await nonces(".covered"), await nonces(".differs")], [from(50, 11), [61]]);
    await page.locator(".plays summary").first().click();
    await page.locator(".plays .mines").waitFor();
    await inspect(page, "series-pages");

    await load({ plays: plays.with(80, plays[0]) });
    await page.getByText("Nonce 80 is the first").waitFor();
    await load({ plays, head: "0".repeat(64) });
    await page.getByText("which cannot tell which").waitFor();
    assert.deepEqual(await nonces(".covered"), []);
  });
});
