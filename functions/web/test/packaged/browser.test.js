// The page and the table, as a player uses them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { newPlayerSeed } from "../../dist/fairdraw.js";

import { own, round } from "../vectors.js";
import {
  answerWith,
  asFile,
  assertFirstScreen,
  CLASSIC,
  download,
  ended,
  house,
  inBrowser,
  inspect,
  joint,
  LONG_RUN,
  open,
  paste,
  shows,
  signed,
  text,
} from "./browser.js";

inBrowser("the page", () => {
  test("a verified game leads with its verdict and draws the chamber", async (t) => {
    const game = await ended(CLASSIC);
    const page = await open(t, game.verifyUrl);
    await shows(page, "verified");
    assert.match(await text(page, "#verdict"), /does not prove it was random/);
    assert.equal(await page.locator(".cylinder .loaded").textContent(), String(game.bulletIndex));
    assert.match(await text(page, "#key-list"), new RegExp(game.keyId));
    await assertFirstScreen(page);
    await inspect(page, "verified");
    assert.doesNotMatch(await text(page, ".checks"), new RegExp(game.salt));
    await page.locator("summary", { hasText: "commitment" }).press("Enter");
    assert.match(await text(page, ".checks"), new RegExp(game.salt));
  });

  test("a tampered game fails and shows nothing that it claims", async (t) => {
    const game = await ended(CLASSIC);
    const page = await open(t, game.verifyUrl, {
      prepare: (page) => answerWith(page, { ...game, terms: "Forged terms" }),
    });
    await shows(page, "failed");
    assert.doesNotMatch(await page.locator("main").textContent(), /Forged/);
    assert.equal(await page.locator(".outcome").count(), 0);
    assert.match(await text(page, "#verdict"), /The house's signature\..*What now\? Download/s);
    await inspect(page, "failed");
  });

  test("another game under the player's link is refused", LONG_RUN, async (t) => {
    const [mine, other] = [await ended(CLASSIC), await ended(CLASSIC)];
    const page = await open(t, mine.verifyUrl, { prepare: (page) => answerWith(page, other) });
    await shows(page, "unreadable");
    const saved = await open(
      t,
      pathToFileURL(await download(page, "#save", "target/substituted.html")).href,
      { offline: true },
    );
    for (const copy of [page, saved]) {
      await shows(copy, "unreadable");
      assert.match(await text(copy, "#alarm"), /other than the game in your link/);
    }
  });

  test("a pending game is followed to its end, against its receipt", async (t) => {
    const player = newPlayerSeed();
    const draws = [
      { type: "integer", min: 1, max: 6, count: 2 },
      { type: "sample", of: 52, count: 9 },
      { type: "weighted", weights: [10, 20, 70], count: 2 },
    ];
    const receipt = await joint([player], { chambers: null, draws });
    const page = await open(t, receipt.verifyUrl);
    await shows(page, "pending");
    await inspect(page, "pending");
    await house.post(`/games/${receipt.gameId}/seeds`, player);
    const { results } = await house.post(`/games/${receipt.gameId}/reveal`);
    await shows(page, "verified");
    assert.deepEqual(
      (await page.locator(".numbers li").allInnerTexts()).map((label) => Number(/\d+/.exec(label))),
      results.flat(),
    );
    assert.match(await text(page, "#receipt-state"), /matches the receipt/);
    assert.equal(await page.locator(".outcome .card, .outcome svg").count(), 0);
    await assertFirstScreen(page);
    await inspect(page, "joint");

    const saved = await download(page, "#download", "target/receipt.json");
    assert.deepEqual(JSON.parse(readFileSync(saved)), receipt);
    const elsewhere = await open(t, receipt.verifyUrl);
    await shows(elsewhere, "verified");
    await elsewhere.setInputFiles("#receipt-file", saved);
    await elsewhere.getByText("matches the receipt").waitFor();
    await elsewhere.setInputFiles(
      "#receipt-file",
      asFile(JSON.stringify(await house.post("/games", CLASSIC))),
    );
    await shows(elsewhere, "failed");
    assert.match(
      await text(elsewhere, "#verdict"),
      /another game's.*Load this game's own receipt/s,
    );
  });

  test("an overdue game can be forced, and comes out void", LONG_RUN, async (t) => {
    const receipt = await joint([newPlayerSeed()], { revealWithin: 2 });
    const page = await open(t, receipt.verifyUrl);
    await page.getByText("This game is overdue").waitFor();
    await inspect(page, "overdue");
    await page.getByRole("button", { name: "Force the reveal" }).press("Enter");
    await shows(page, "void");
    await inspect(page, "void");
  });

  test(
    "a swapped receipt raises the alarm, though the house's own key signed it",
    LONG_RUN,
    async (t) => {
      const player = newPlayerSeed();
      const receipt = await joint([player]);
      const swapped = signed({
        gameId: receipt.gameId,
        playerHashes: [player.hash],
        houseSeed: "0".repeat(64),
        playerSeeds: [player.seed],
      });
      await shows(
        await open(t, receipt.verifyUrl, { prepare: (page) => answerWith(page, swapped) }),
        "verified",
      );

      const page = await open(t, receipt.verifyUrl);
      await shows(page, "pending");
      await answerWith(page, swapped);
      await page.reload();
      await shows(page, "failed");
      assert.match(await text(page, "#alarm"), /The receipt has changed/);
      await inspect(page, "swapped");

      for (const status of [404, 500, 200]) {
        await page.route("**/games/*", (route) => route.fulfill({ status, json: {} }));
        await page.reload();
        assert.deepEqual(
          JSON.parse(
            readFileSync(
              await download(page, "#alarm >> text=Download your receipt", "target/kept.json"),
            ),
          ),
          receipt,
        );
      }

      await paste(page, { ...receipt, terms: "forged by a stranger" });
      await shows(page, "failed");
      assert.equal(await text(page, "#alarm"), "");
    },
  );

  test("markup in the terms stays text, on the page and in a saved copy that works offline", async (t) => {
    const terms = `</script><img src=x onerror="alert(1)"><b>bold</b> "&amp; $& TRUSTED_KEYS`;
    const game = await ended({ ...CLASSIC, terms });
    const online = await open(t, game.verifyUrl);
    await shows(online, "verified");
    const offline = await open(
      t,
      pathToFileURL(await download(online, "#save", "target/saved.html")).href,
      { offline: true },
    );
    for (const page of [online, offline]) {
      await shows(page, "verified");
      assert.ok((await text(page, ".game")).includes(terms));
      assert.equal(await page.locator("img, .game b").count(), 0);
      assert.match(await text(page, "#key-list"), new RegExp(game.keyId));
    }
    await paste(offline, await house.post("/games", CLASSIC));
    await shows(offline, "pending");
  });

  test("every pasted form, and a consistent round does not look verified", LONG_RUN, async (t) => {
    const page = await open(t, house.url);

    for (const { name, round, text, expect } of own("pasted.json").cases) {
      await paste(page, text ?? round);
      // This server does not trust the vectors' key.
      assert.equal(
        await page.locator("#verdict .banner").getAttribute("class"),
        `banner ${expect.verdict.replace("verified", "consistent")}`,
        name,
      );
    }
    await paste(page, {
      ...round("classic.json", "bare round on secp521r1"),
      gameId: "unsigned",
      terms: "unsigned",
    });
    assert.match(await text(page, "#verdict h2"), /Not verified/);
    assert.doesNotMatch(await page.locator("main").textContent(), /unsigned/);
    await paste(page, round("classic.json", "fifty chambers, bets of 30 digits"));
    await inspect(page, "consistent");
  });

  test("the front page has a sample, which can be forged", LONG_RUN, async (t) => {
    const page = await open(t, house.url);
    await inspect(page, "home");
    await page.getByRole("button", { name: "Try a sample" }).click();
    await shows(page, "consistent");
    assert.equal(await page.locator(".card").count(), 5);
    await inspect(page, "sample");
    await page.getByRole("button", { name: "Forge it" }).click();
    await shows(page, "failed");
    assert.equal(await page.locator(".card").count(), 0);
    assert.match(await text(page, ".checks .fail summary"), /The announced result\s+outcome/);
  });

  test("a dropped or chosen file, in UTF-16", LONG_RUN, async (t) => {
    const page = await open(t, house.url);
    const bytes = Buffer.from(`\ufeff${JSON.stringify(await ended(CLASSIC))}`, "utf16le");
    const dataTransfer = await page.evaluateHandle(
      (content) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(content)], "round.json"));
        return transfer;
      },
      [...bytes],
    );
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await shows(page, "verified");
    await page.setInputFiles("#round-file", asFile(bytes.subarray(0, 100)));
    await page.getByText("cut short").waitFor();
  });
});
