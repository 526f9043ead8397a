// Each draw as what it is, and the form for one bet from another site.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newPlayerSeed, verify } from "../../dist/fairdraw.js";
import { hash } from "../house.js";
import { round } from "../vectors.js";
import {
  assertFirstScreen,
  house,
  inLongRun,
  inspect,
  joint,
  open,
  paste,
  shows,
  text,
} from "./browser.js";

const BET = { serverSeed: "Any Text At All", clientSeed: "qCujpkOJ", nonce: 0 };
const RANKS = "2 3 4 5 6 7 8 9 10 jack queen king ace".split(" ");
const cardName = (card) =>
  `${RANKS[Math.floor(card / 4)]} of ${["diamonds", "hearts", "spades", "clubs"][card % 4]}`;
const labels = (page) =>
  page.locator(".outcome [role=img]").evaluateAll((all) => all.map((each) => each.ariaLabel));

async function played(draws) {
  const player = newPlayerSeed();
  const { gameId } = await joint([player], { chambers: null, draws, terms: "Table 7" });
  await house.post(`/games/${gameId}/seeds`, player);
  return house.post(`/games/${gameId}/reveal`);
}

const sum = (numbers) => numbers.reduce((a, b) => a + b);
const PICTURES = {
  deck: [
    { count: 5 },
    async (page, cards) => assert.deepEqual(await labels(page), cards.map(cardName)),
  ],
  dice: [
    {},
    async (page, [roll]) => assert.equal(await text(page, ".big"), (roll / 100).toFixed(2)),
  ],
  limbo: [
    {},
    async (page, [times]) => assert.equal(await text(page, ".big"), `${(times / 100).toFixed(2)}×`),
  ],
  wheel: [
    { of: 12 },
    async (page, [hit]) =>
      assert.deepEqual(await labels(page), [`Segment ${hit}, of segments 0 to 11.`]),
  ],
  plinko: [
    {},
    async (page, turns) => {
      assert.equal(await page.locator(".chosen").textContent(), String(sum(turns)));
      assert.deepEqual(
        (await page.locator(".unseen").textContent()).match(/left|right/g),
        turns.map((turn) => ["left", "right"][turn]),
      );
    },
  ],
  mines: [
    { count: 4 },
    async (page, tiles) => {
      const mined = await page
        .locator(".mines g")
        .evaluateAll((all) => all.flatMap((each, i) => (each.matches(".mine") ? [i] : [])));
      assert.deepEqual(
        mined,
        tiles.toSorted((a, b) => a - b),
      );
    },
  ],
  keno: [
    {},
    async (page, balls) =>
      assert.deepEqual(await page.locator(".ball").allInnerTexts(), balls.map(String)),
  ],
  lottery: [
    { of: 49, count: 6 },
    async (page, balls) =>
      assert.deepEqual(await page.locator(".ball").allInnerTexts(), balls.map(String)),
  ],
  roulette: [
    {},
    async (page, [number]) => assert.equal(await text(page, ".pocket"), String(number)),
  ],
};

inLongRun("a draw", () => {
  for (const [type, [parameters, assertDrawn]] of Object.entries(PICTURES)) {
    test(
      `of ${type} is drawn as that, above its verdict`,
      ["deck", "mines"].includes(type)
        ? {}
        : async (t) => {
            const game = await played([{ type, ...parameters }]);
            const page = await open(t, game.verifyUrl);
            await shows(page, "verified");
            await assertDrawn(page, game.results[0]);
            await assertFirstScreen(page);
            await inspect(page, type);
          },
    );
  }

  test("of roulette has each pocket in its colour", async (t) => {
    const page = await open(t, house.url);
    await paste(page, { ...BET, game: "roulette", count: 60 });
    await shows(page, "consistent");
    const spins = (await page.locator(".spin").allTextContents()).map((spin) => spin.split(" "));
    assert.equal(spins.length, 60);
    // Odd numbers are red from 1 to 10 and from 19 to 28, and even ones elsewhere.
    for (const [n, colour] of spins)
      assert.equal(
        colour,
        n === "0" ? "green" : (n <= 10 || (n >= 19 && n <= 28)) === (n % 2 === 1) ? "red" : "black",
      );
  });

  test("of 100,000 numbers stays a small page", async (t) => {
    const game = await played([
      { type: "integer", min: 0, max: Number.MAX_SAFE_INTEGER, count: 99_948 },
      { type: "deck", count: 52 },
    ]);
    const page = await open(t, game.verifyUrl);
    await shows(page, "verified");
    assert.ok((await page.locator("*").count()) < 5000);
    await assertFirstScreen(page);
    await page.getByRole("button", { name: "Next results" }).click();
    assert.equal(
      await page.locator("#report .numbers li").first().innerText(),
      String(game.results[0][60]),
    );
    await inspect(page, "many");
  });

  test("from another site is taken pasted", async (t) => {
    const page = await open(t, house.url);
    await paste(page, round("bare-bets.json", "limbo by another formula"));
    await shows(page, "consistent");
    assert.equal(await text(page, ".big"), "777.09×");
    await paste(page, round("bare-bets.json", "another result"));
    await shows(page, "failed");
    assert.match(await text(page, "#verdict"), /may use another formula/);
  });

  test("from another site is checked as it is typed, and nothing is sent", async (t) => {
    const page = await open(t, house.url);
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    const type = (label, value) => page.getByLabel(label, { exact: true }).fill(String(value));
    const resultOf = async (more) => (await verify({ ...BET, ...more })).results[0];

    await type("Hash of the server seed", ` ${hash(BET.serverSeed).toUpperCase()}`);
    assert.equal(await text(page, "#bet-state"), "Still needed: the client seed, the nonce.");
    await type("Client seed", BET.clientSeed);
    await type("Nonce", "first");
    assert.match(await text(page, "#bet-state"), /^Nonce must be a whole number/);
    await type("Nonce", 0);
    await shows(page, "pending");
    await type("Server seed", BET.serverSeed);
    await type(
      "Result",
      ((await resultOf({ game: "dice" }))[0] / 100).toFixed(2).replace(".", ","),
    );
    await shows(page, "consistent");
    assert.match(await text(page, "#verdict"), /the result follows from the seeds/);
    await inspect(page, "form");
    await type("Nonce", 1);
    await shows(page, "failed");
    await type("Nonce", "");
    assert.equal(await page.getAttribute("#verdict", "data-verdict"), null);
    await type("Nonce", 0);

    const [a, b] = await resultOf({ game: "deck", count: 2 });
    const rank = (card) => "23456789TJQKA"[Math.floor(card / 4)];
    for (const [game, result] of Object.entries({
      deck: `${rank(a).toLowerCase()}${"dhsc"[a % 4]}, ${"♦♥♠♣"[b % 4]}\ufe0f${rank(b)}`,
      mines: `[${(await resultOf({ game: "mines", count: 3 })).reverse()}]`,
      plinko: sum(await resultOf({ game: "plinko" })),
      roulette: "29 black",
    })) {
      await page.selectOption("#bet-game", game);
      await type("Result", result);
      assert.match(await text(page, "#verdict"), /the result follows from the seeds/, game);
    }
    assert.deepEqual(requests, []);
  });
});
