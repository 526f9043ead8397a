// What a register's answer is worth to a visitor.
import assert from "node:assert/strict";
import { test } from "node:test";
import { drawn, DUE } from "./chain.js";
import { newKey, register, signJoint } from "./house.js";
import { Log } from "./log.js";
import { newBrowser, openGame } from "./visitor.js";

const plain = openGame({ terms: "Fair" });
const game = register(new Log(), plain, "acme");
const NONE = { before: { rivals: [], registers: 1 } };
const ONE = { before: { rivals: [{}], registers: 1 } };
const late = (record, more) => newBrowser().visit(drawn(record), DUE + 60, more);

test("a late visitor is reassured only by a whole answer with no rival", () => {
  const calm = late(game, { before: { rivals: [], registers: 2 } });
  assert.equal(calm.earned, "registered");
  assert.match(calm.worth[0], /rests on the house's word.*has 2 registers/);
  assert.equal(late(game, { before: { rivals: [], gap: "unread" } }).earned, "signed");
  const rivalled = late(game, ONE);
  assert.equal(rivalled.earned, "signed");
  assert.match(rivalled.notes[0], /shows 1 earlier draw like/);
});

test("and only with nothing else to warn of", () => {
  const fixed = openGame({ draws: [{ type: "raffle", entrants: ["Ana"] }] });
  assert.equal(late(register(new Log(), fixed), NONE).earned, "fixed");
  const browser = newBrowser();
  browser.visit(game, DUE + 1);
  const { alarm, earned } = browser.visit({ ...drawn(game), houseSeed: null }, DUE + 60, NONE);
  assert.match(alarm, /taken back its secret/);
  assert.equal(earned, "signed");
});

test("a visitor who came in time keeps the green, with any rivals beside it", () => {
  const browser = newBrowser();
  browser.visit(game, DUE - 10);
  const { earned, notes, next } = browser.visit(drawn(game), DUE + 60, ONE);
  assert.equal(earned, "unchosen");
  assert.match(`${notes} ${next}`, /1 earlier draw like.*this very link/);
});

test("a pasted round, a saved copy and a stranger's key are not this site's word", () => {
  const browser = newBrowser();
  const key = newKey();
  const strangers = register(new Log(), signJoint({ ...plain }, key), "acme", key);
  for (const { standing } of [
    browser.page().paste(game, DUE),
    browser.visit(game, DUE, { carried: {} }),
    newBrowser().visit(strangers, DUE),
  ])
    assert.equal(standing.isOwn, false);
  assert.equal(browser.visit(plain, DUE).standing, undefined);
});

test("a registration that is dropped or moved is still held to", () => {
  const browser = newBrowser();
  browser.visit(game, DUE);
  for (const record of [plain, register(new Log(), plain, "acme")]) {
    const { standing, notes } = browser.visit(record, DUE, NONE);
    assert.equal(standing.place.register.vkey, game.registration.register);
    assert.match(notes.at(-1), /taken back this draw's place/);
  }
  assert.equal(browser.visit(drawn(plain), DUE, NONE).earned, "signed");
});
