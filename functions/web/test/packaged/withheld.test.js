// A house that takes back an input or an ending once it dislikes the outcome.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { newPlayerSeed, verify } from "../../dist/fairdraw.js";
import { BEACON_GAME, beaconSignature, drawn, DUE, HOUSE_SEED } from "../chain.js";
import {
  asFile,
  CLASSIC,
  download,
  earned,
  house,
  inLongRun,
  inspect,
  joint,
  open,
  openAt,
  openRaffle,
  paste,
  savedCopy,
  shows,
  signed,
  text,
  visit,
} from "./browser.js";

const raffle = (length) =>
  openRaffle({ entrants: Array.from({ length }, (_, i) => `Entrant number ${i}`) });
const now = () => Date.now() / 1000;

async function voidAndWhole() {
  const player = newPlayerSeed();
  const receipt = await joint([player]);
  await house.post(`/games/${receipt.gameId}/seeds`, player);
  const whole = await house.post(`/games/${receipt.gameId}/reveal`);
  return { receipt, whole, dropped: { ...whole, playerSeeds: [null], beta: null, results: null } };
}

inLongRun("what the house takes back", () => {
  test("an open raffle of 2,500 is finished without its house", async (t) => {
    const receipt = raffle(2500);
    const honest = await openAt(t, drawn(receipt), DUE + 5);
    await shows(honest, "verified");
    const page = await openAt(t, receipt, DUE - 5);
    await shows(page, "pending");

    await visit(page, { ...receipt, houseSeed: undefined }, DUE + 5);
    assert.match(await text(page, "#alarm"), /taken back its secret.*once it has the rest/);
    const junk = "1".repeat(64);
    for (const change of [
      { alpha: junk, keyId: junk, signature: junk + junk },
      { houseSeed: junk },
      {},
    ]) {
      await visit(page, { ...drawn(receipt), houseSeed: undefined, ...change }, DUE + 5);
      assert.match(
        await text(page, "#alarm"),
        /taken back its secret.*finished the game without the house/,
      );
      assert.equal(await earned(page), "unchosen");
      assert.equal(await text(page, ".winners"), await text(honest, ".winners"));
    }
    await inspect(page, "withheld");
    const whole = JSON.parse(
      readFileSync(await download(page, "text=Download the whole game", "target/whole.json")),
    );
    assert.deepEqual([whole.houseSeed, whole.beaconSignature], [HOUSE_SEED, beaconSignature]);
    const copy = await savedCopy(t, page, "withheld");
    assert.equal(await text(copy, ".winners"), await text(honest, ".winners"));

    // Each input counts from whichever answer had it, and an honest answer ends the alarm.
    await visit(page, { ...receipt, houseSeed: undefined }, DUE + 9);
    await shows(page, "verified");
    await visit(page, drawn(receipt), DUE + 9);
    assert.equal(await text(page, "#alarm"), "");
  });

  test("a late visitor finishes it with a receipt from a file", async (t) => {
    const receipt = raffle(3);
    const page = await openAt(t, { ...drawn(receipt), houseSeed: undefined }, DUE + 5);
    await shows(page, "pending");
    await page.setInputFiles(
      "#receipt-file",
      asFile(JSON.stringify({ ...receipt, houseSeed: "1".repeat(64) })),
    );
    await shows(page, "failed");
    assert.equal(await text(page, "#alarm"), "");
    await page.setInputFiles("#receipt-file", asFile(JSON.stringify(receipt)));
    await shows(page, "verified");
    assert.equal(await earned(page), "signed");
    assert.match(await text(page, "#alarm"), /taken back its secret/);
  });

  test("an ending is remembered, even by a visitor who saw nothing else", async (t) => {
    const { receipt, whole, dropped } = await voidAndWhole();
    const page = await open(t, whole.verifyUrl);
    await shows(page, "verified");
    for (const [status, says] of [
      [404, /now says that there is none/],
      [410, /is not giving/],
      [503, /^$/],
    ]) {
      await page.route("**/games/*", (route) => route.fulfill({ status, json: {} }));
      await page.reload();
      await shows(page, "unreadable");
      assert.match(await text(page, "#alarm"), says);
    }
    for (const record of [dropped, receipt]) {
      await visit(page, record, now());
      assert.match(await text(page, "#alarm"), /taken back .*a player's seed/);
      const game = readFileSync(
        await download(page, "text=Download the whole game", "target/ended.json"),
      );
      assert.deepEqual((await verify(game)).results, whole.results);
      assert.doesNotMatch(await text(page, "#receipt-state"), /matches the receipt/);
    }
    await visit(page, signed({ gameId: whole.gameId, playerHashes: whole.playerHashes }), now());
    assert.match(await text(page, "#alarm"), /The receipt has changed/);
  });

  test("so is that of a void game, a classic game and a series", async (t) => {
    const { whole, dropped } = await voidAndWhole();
    const classic = await house.post("/games", CLASSIC);
    const series = await house.post("/games", { scheme: "series" });
    await house.post(`/games/${series.gameId}/plays`, {
      nonce: 0,
      clientSeed: "s",
      plays: [{ type: "dice" }],
    });
    const [shot, played] = await Promise.all(
      [classic, series].map(({ gameId }) => house.post(`/games/${gameId}/reveal`)),
    );
    const page = await open(t, house.url);
    for (const [first, then, says] of [
      [dropped, whole, /changed how this game ended/],
      [shot, classic, /taken back its secret.*finished the game/],
      [
        played,
        { ...series, serverSeed: played.serverSeed, plays: [] },
        /changed how this game ended/,
      ],
      [played, series, /changed how this game ended/],
    ]) {
      await visit(page, first, now());
      assert.equal(await text(page, "#alarm"), "");
      await visit(page, then, now());
      assert.match(await text(page, "#alarm"), says);
    }
  });

  test("a void that drops a seed is not remembered as the ending", async (t) => {
    const { seed, hash } = newPlayerSeed();
    const early = signed({
      ...BEACON_GAME,
      playerHashes: [hash],
      houseSeed: HOUSE_SEED,
      playerSeeds: [seed],
    });
    const page = await openAt(t, early, DUE - 5);
    await shows(page, "pending");
    for (const seconds of [DUE + 5, DUE + 9]) {
      await visit(page, { ...drawn(early), playerSeeds: [null] }, seconds);
      assert.match(await text(page, "#alarm"), /finished the game without the house/);
    }
  });

  test("what a player pastes is never held against the house", async (t) => {
    const { whole, dropped } = await voidAndWhole();
    const page = await open(t, house.url);
    await visit(page, dropped, now());
    await paste(page, whole);
    await shows(page, "verified");
    await visit(page, dropped, now());
    await shows(page, "void");
    assert.equal(await text(page, "#alarm"), "");

    const receipt = raffle(3);
    const other = await openAt(t, receipt, DUE + 5);
    await shows(other, "pending");
    await paste(other, { ...receipt, houseSeed: undefined, beaconSignature });
    await other.getByText("drand signed it").waitFor({ state: "attached" });
    await visit(other, receipt, DUE + 6);
    assert.equal(await text(other, "#alarm"), "");
  });
});
