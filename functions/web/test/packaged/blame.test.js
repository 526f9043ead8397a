// The page sends nobody to a regulator without a signature, or the house's own answer, to show.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newPlayerSeed } from "../../dist/fairdraw.js";
import { signJoint } from "../house.js";
import { round } from "../vectors.js";
import {
  asFile,
  CLASSIC,
  ended,
  house,
  inLongRun,
  inspect,
  joint,
  open,
  paste,
  savedCopy,
  shows,
  signed,
  text,
} from "./browser.js";

async function load(page, receipt, says) {
  await page.setInputFiles("#receipt-file", asFile(JSON.stringify(receipt)));
  await page.locator("#verdict .failed", { hasText: says }).waitFor();
}

const plays = [{ type: "weighted", weights: [1, 3] }];

/** Gives the receipt with that play's slip. */
async function playOnce(receipt, nonce) {
  const clientSeed = "house";
  const { playCount, head, slip } = await house.post(`/games/${receipt.gameId}/plays`, {
    nonce,
    clientSeed,
    plays,
  });
  return { ...receipt, clientSeed, playCount, head, slip };
}

async function assertAccuses(page, accuses) {
  assert.equal(/regulator/.test(await text(page, "#verdict")), accuses);
  assert.equal((await text(page, "#alarm")) !== "", accuses);
}

inLongRun("whom the page blames", () => {
  test("nobody for an edited receipt or round, and the house for two that it signed", async (t) => {
    const player = newPlayerSeed();
    const receipt = await joint([player]);
    const { gameId, playerHashes } = receipt;
    await house.post(`/games/${gameId}/seeds`, player);
    const round = await house.post(`/games/${gameId}/reveal`);
    const page = await open(t, round.verifyUrl);
    await shows(page, "verified");

    for (const [edited, says] of [
      [{ ...receipt, signature: "1".repeat(128) }, "saved receipt is not validly signed"],
      [signJoint({ gameId, playerHashes }), "receipt is under an unknown key"],
      [{ ...receipt, terms: "I win twice" }, "The receipt is not validly signed"],
    ]) {
      await load(page, edited, `${says}, so this accuses nobody`);
      await assertAccuses(page, false);
      assert.doesNotMatch(await text(page, "#verdict"), /cheat/);
    }
    await inspect(page, "edited-receipt");
    await load(page, signed({ gameId, playerHashes }), "proves cheating by the house");
    await assertAccuses(page, true);

    await paste(page, { ...round, results: [[9]] });
    await page.getByText("this alone accuses nobody").waitFor();
    await assertAccuses(page, false);
    await paste(page, { ...round, playerSeeds: [null], beta: null, results: null });
    await shows(page, "void");
    assert.match(await text(page, "#verdict"), /Endings are not signed.*by the house's own link/s);
  });

  test("no site for a bet's other names or spaces, and it names what it did not check", async (t) => {
    const page = await open(t, house.url);
    const bet = round("bets.json", "a client seed that begins with a space");
    for (const name of ["serverSeed", "clientSeed", "nonce", "result"])
      await page.fill(`#bet-${name}`, String(bet[name]));
    await shows(page, "consistent");
    await paste(page, round("bets.json", "plinko with rows"));
    await page.locator(".plinko").waitFor();

    const game = await ended(CLASSIC);
    await paste(page, { ...game, Result: 99 });
    await page
      .locator(".verified", { hasText: "Not checked, though it looks like a result: Result." })
      .waitFor();
    await paste(page, [game, { ...bet, state: { result: 1 } }]);
    await page.getByText("Something was not checked in 1 round").waitFor();
    assert.match(await text(page, ".rounds"), /looks like a result: state.result/);
    await inspect(page, "not-checked");
  });

  test("nobody for an answer that is older than the slip", async (t) => {
    const receipt = await house.post("/games", { scheme: "series" });
    const page = await open(t, receipt.verifyUrl, { prepare: (page) => page.clock.install() });
    await shows(page, "pending");
    const copy = await savedCopy(t, page, "mid-series");
    await page.clock.pauseAt(Date.now() + 60_000);
    const slip = await playOnce(receipt, 0);

    await load(copy, slip, "fewer plays");
    await assertAccuses(copy, false);
    await page.setInputFiles("#receipt-file", asFile(JSON.stringify(slip)));
    await page.locator(".lead", { hasText: "1 play" }).waitFor();
    await assertAccuses(page, false);
  });

  test("the slip that the player's device kept counts, and not the house's later one", async (t) => {
    const receipt = await house.post("/games", { scheme: "series" });
    const first = await playOnce(receipt, 0);
    await playOnce(receipt, 1);
    const withOwn = (own) =>
      open(t, receipt.verifyUrl, {
        prepare: (page) =>
          page.addInitScript(
            ([id, text]) => localStorage.setItem(`fairdraw.own.${id}`, text),
            [receipt.gameId, JSON.stringify(own)],
          ),
      });
    const page = await withOwn(first);
    await shows(page, "pending");
    await house.post(`/games/${receipt.gameId}/reveal`);
    await page.locator("#verdict .verified", { hasText: "No saved slip covers 1 play." }).waitFor();

    const robbed = await withOwn({ ...receipt, chosenSeed: "mine" });
    await robbed.locator("#verdict .failed", { hasText: "not the one that you chose" }).waitFor();
    await assertAccuses(robbed, false);
  });

  test("nobody for a series that is cut short, unless the house gave it so", async (t) => {
    const receipt = await house.post("/games", { scheme: "series" });
    const [first, last] = [await playOnce(receipt, 0), await playOnce(receipt, 1)];
    const { serverSeed } = await house.post(`/games/${receipt.gameId}/reveal`);
    const cut = { ...first, serverSeed, plays };

    const page = await open(t, receipt.verifyUrl);
    await shows(page, "verified");
    await page.setInputFiles("#receipt-file", asFile(JSON.stringify(first)));
    await page.locator("#verdict .verified", { hasText: "No saved slip covers 1 play." }).waitFor();
    await page.locator(".plays summary").first().click();
    assert.match(await text(page, ".plays"), /Entry 0: 25%/);
    await load(page, { ...receipt, chosenSeed: "mine" }, "Your choice is not signed");
    await assertAccuses(page, false);

    const pasted = await open(t, house.url);
    await paste(pasted, cut);
    await shows(pasted, "verified");
    await load(pasted, last, "anyone can cut a copy back");
    await assertAccuses(pasted, false);

    await pasted.route("**/games/*", (route) => route.fulfill({ json: cut }));
    await pasted.goto(receipt.verifyUrl);
    await shows(pasted, "verified");
    await load(pasted, last, "fewer plays");
    await assertAccuses(pasted, true);
  });
});
