// A series and a bare bet on the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { round } from "../vectors.js";
import {
  answerWith,
  asFile,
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
  test("is followed to its end, and never gets the strongest green", async (t) => {
    const receipt = await create();
    const { gameId } = receipt;
    const page = await open(t, receipt.verifyUrl);
    await shows(page, "pending");
    const { results, playCount, head, slip } = await play(gameId, 0, [
      { type: "dice", wager: "100 on under 49.50, pays 2 for 1" },
      { type: "limbo", wager: "<img src=x onerror=alert(1)>" },
      { type: "deck", count: 52 },
    ]);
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
    assert.equal(await page.locator("img, .outcome b").count(), 0);
    await inspect(page, "series");

    const saved = { ...receipt, clientSeed, playCount, head, slip };
    await page.setInputFiles(
      "#receipt-file",
      asFile(JSON.stringify({ ...saved, shown: [[results[0][0] + 1]] })),
    );
    await shows(page, "failed");
    assert.match(await text(page, "#verdict"), /At nonce 0 you were shown/);
    assert.match(await text(page, "#alarm"), /departs from your saved slip/);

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

  test("of many plays shows its last ones, and says whom it is fair to", LONG_RUN, async (t) => {
    const { gameId, verifyUrl } = await create();
    for (const nonce of [0, 100, 200]) await play(gameId, nonce, Array(100).fill({ type: "dice" }));
    await house.post(`/games/${gameId}/reveal`);
    const page = await open(t, verifyUrl);

    await shows(page, "verified");
    assert.match(await text(page, "#verdict"), /adds up.*fresh client seed/s);
    assert.match(await text(page, ".outcome p"), /^300 plays.*the last 200/s);
    assert.equal(await text(page, ".plays tbody tr:first-child td:first-child"), "100");
  });

  test("one bet from another site is taken pasted", async (t) => {
    const page = await open(t, house.url);
    await paste(page, round("bare-bets.json", "limbo by another formula"));
    await shows(page, "consistent");
    assert.equal(await text(page, ".numbers"), "777.09×");
    await inspect(page, "bet");

    await paste(page, round("bare-bets.json", "another result"));
    await shows(page, "failed");
    assert.match(await text(page, "#verdict"), /may use another formula/);
  });
});
