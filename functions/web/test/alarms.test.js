// Each alarm that the page can raise, and beside it what must raise none.
import assert from "node:assert/strict";
import { test } from "node:test";
import { drawn, DUE, HOUSE_SEED } from "./chain.js";
import { hash, signJoint, signSeries } from "./house.js";
import { newBrowser, newPage, openGame } from "./visitor.js";

const CHANGED =
  "The receipt has changed. This is not the game that you were shown under this id. Download both, and keep them.";
const SEED = "1".repeat(64);
const seated = signJoint({ playerHashes: [hash(SEED)] });
const whole = { ...seated, houseSeed: HOUSE_SEED, playerSeeds: [SEED] };
const dropped = { ...whole, playerSeeds: [null] };
const swapped = signJoint({ ...whole, terms: "Other terms" });

/** What the last of the house's answers shows, in one browser. */
function after(...records) {
  const browser = newBrowser();
  return records.map((record) => browser.visit(record, DUE + 5)).at(-1);
}

test("another game under the link", () => {
  const { verdict, alarm } = newPage().visit(whole, 0, { linkedId: "mine" });
  assert.equal(verdict, "unreadable");
  assert.equal(alarm, "The house answered with something other than the game in your link.");
});

test("another receipt under one id, whether the first was seen open or ended", () => {
  for (const first of [seated, whole]) {
    const { verdict, alarm, next } = after(first, swapped);
    assert.deepEqual([verdict, alarm], ["failed", CHANGED]);
    assert.match(next, /regulator/);
  }
  assert.equal(after(seated, whole).alarm, undefined);
});

test("a receipt too large to keep still catches a swap", () => {
  const entrants = Array.from({ length: 2500 }, (_, i) => `Entrant number ${i}`);
  const browser = newBrowser();
  browser.visit(openGame({ houseSeed: undefined, draws: [{ type: "raffle", entrants }] }), DUE - 5);
  assert.deepEqual(
    [browser.shelf.has("fairdraw.receipt.g"), browser.shelf.has("fairdraw.statement.g")],
    [false, true],
  );
  assert.equal(browser.visit(openGame(), DUE - 4).alarm, CHANGED);
});

test("so does an open page whose storage is off", () => {
  const refuse = () => {
    throw new Error("Storage is off");
  };
  const page = newPage({ get: refuse, set: refuse, keys: refuse });
  const { kept, next } = page.visit(seated, 1);
  assert.equal(kept, false);
  assert.match(next, /Download the receipt/);
  assert.equal(page.visit(swapped, 2).alarm, CHANGED);
});

test("a loaded receipt accuses the house only if the house signed it", () => {
  const load = (receipt) => newPage().visit(whole, 3, { loaded: JSON.stringify(receipt) });
  assert.equal(load(signJoint({ ...seated, terms: "I win" })).alarm, CHANGED);
  const edited = load({ ...seated, terms: "I win" });
  assert.equal(edited.alarm, undefined);
  assert.equal(edited.headline, "✗ Failed: that receipt does not fit this game");
  assert.equal(edited.next, "Load this game's own receipt below, just as it was saved.");
});

test("a series that ends short of its slip, unless it is only a pasted copy", () => {
  const { record, round } = signSeries();
  const plays = [{ type: "dice" }, { type: "dice" }];
  const [slip, cut] = [record("mine", plays), round("mine", plays.slice(1))];
  assert.equal(
    after(slip, cut).alarm,
    "This series departs from your saved slip. Download both, and keep them.",
  );
  const pasted = newPage().paste(cut, 3, { loaded: JSON.stringify(slip) });
  assert.deepEqual([pasted.verdict, pasted.alarm], ["failed", undefined]);
});

test("a secret that is taken back is put back", () => {
  const [browser, receipt] = [newBrowser(), openGame()];
  browser.visit(receipt, DUE - 5);
  const taken = "The house has taken back its secret, which it had shown. This browser kept that";
  assert.equal(
    browser.visit({ ...receipt, houseSeed: undefined }, DUE + 5).alarm,
    `${taken}, and will finish the game once it has the rest.`,
  );
  const { alarm, earned, results, restored, next } = browser.visit(
    { ...drawn(receipt), houseSeed: undefined },
    DUE + 6,
  );
  assert.equal(alarm, `${taken}, and has finished the game without the house.`);
  assert.deepEqual([earned, restored.houseSeed], ["unchosen", HOUSE_SEED]);
  assert.deepEqual(results, after(drawn(receipt)).results);
  assert.equal(next, "Save this page as your proof, and ask the house to explain.");
  assert.equal(browser.visit(drawn(receipt), DUE + 7).alarm, undefined);
});

test("so is a player's seed, or the beacon", () => {
  const receipt = openGame();
  for (const [first, then, what] of [
    [whole, dropped, "a player's seed"],
    [drawn(receipt), receipt, "the public random number"],
  ]) {
    const { verdict, alarm } = after(first, then);
    assert.equal(verdict, "verified");
    assert.equal(
      alarm,
      `The house has taken back ${what}, which it had shown. This browser kept that, and has finished the game without the house.`,
    );
  }
});

test("another ending", () => {
  const { verdict, alarm } = after(dropped, whole);
  assert.equal(verdict, "failed");
  assert.equal(
    alarm,
    "The house has changed how this game ended. Download its answer, and keep it.",
  );
});

test("none for what a player pasted, or for what another tab learnt since the request", () => {
  const pasting = newBrowser();
  pasting.page().paste(whole, 3);
  const { verdict, alarm } = pasting.visit(dropped, 4);
  assert.deepEqual([verdict, alarm], ["void", undefined]);

  const tabs = newBrowser();
  tabs.visit(whole, 3);
  assert.equal(tabs.visit(seated, 4, { disclosed: undefined }).alarm, undefined);
});

test("a game that is refused, though an outage takes nothing from one who saw only the end", () => {
  const alarms = (...records) => {
    const browser = newBrowser();
    for (const record of records) browser.visit(record, 1);
    return [404, 410, 429, 503, 0].map((status) => browser.page().refused("g", status)?.alarm);
  };
  const [none, notGiving] = ["now says that there is none", "is not giving the game"].map(
    (says) =>
      `You hold a receipt for this game, but the house ${says}. Download the receipt and keep it.`,
  );
  assert.deepEqual(alarms(seated), [none, notGiving, notGiving, notGiving, notGiving]);
  assert.deepEqual(alarms(whole), [none, notGiving, undefined, undefined, undefined]);
  assert.deepEqual(alarms(), Array(5).fill(undefined));
});
