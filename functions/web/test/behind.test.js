// Which answers may be only old, and are asked for afresh before anybody is accused.
import assert from "node:assert/strict";
import { test } from "node:test";
import { drawn, DUE } from "./chain.js";
import { signSeries } from "./house.js";
import { newBrowser, openGame } from "./visitor.js";

const unfinished = (record) => ({ ...record, status: "committed" });
const raffle = (...entrants) => unfinished(openGame({ draws: [{ type: "raffle", entrants }] }));

test("an open game from before the end that this browser saw", () => {
  const browser = newBrowser();
  const receipt = raffle("Ana", "Bo");
  const ended = { ...drawn(receipt), status: "revealed" };
  browser.visit(receipt, DUE - 5);
  assert.equal(browser.page().isBehind(receipt), false);
  browser.visit(ended, DUE + 5);
  assert.deepEqual([receipt, ended, raffle("Ana", "Mallory")].map(browser.page().isBehind), [
    true,
    false,
    false,
  ]);
});

test("a series from before the last play that this browser saw", () => {
  const browser = newBrowser();
  const series = signSeries();
  const after = (plays) =>
    unfinished(series.record("otter", Array(plays).fill({ type: "dice", count: 1 })));
  browser.visit(after(2), 5);
  assert.deepEqual([1, 2, 3].map(after).map(browser.page().isBehind), [true, false, false]);
});
