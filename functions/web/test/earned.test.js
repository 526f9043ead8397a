// What a verdict is worth to a visitor, by what they saw and when.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { hiddenName } from "../dist/fairdraw.js";
import { beaconSignature, drawn, DUE, HOUSE_SEED, ROUND } from "./chain.js";
import { hash, newKey, register, signJoint, signSeries } from "./house.js";
import { Log } from "./log.js";
import { round, trustedKeyIds } from "./vectors.js";
import { newBrowser, newPage, openGame } from "./visitor.js";

const NAMES = ["Ana", "Bo", "Chidi", "Dara"];
const raffle = (gameId, entrants, more) =>
  openGame({ gameId, draws: [{ type: "raffle", entrants }], ...more });

/** The end, as it is shown to a browser that saw the receipt at `seconds`. */
function watched(receipt, end, seconds = DUE - 1, browser = newBrowser()) {
  browser.visit(receipt, seconds);
  return browser.visit(end, DUE + 5);
}

test("unchosen: a beacon game that was seen a second before its draw", () => {
  const [browser, receipt] = [newBrowser(), openGame()];
  const before = browser.visit(receipt, DUE - 1);
  assert.equal(before.earned, undefined);
  assert.deepEqual(before.notes, ["The house has signed this game, and it has no outcome yet."]);
  assert.equal(before.next, `Come back after <${DUE}>. Keep this link, and use this browser.`);
  const after = browser.visit(drawn(receipt), DUE + 5);
  assert.equal(after.earned, "unchosen");
  assert.equal(after.headline, "✓ Verified: nobody could have chosen the outcome");
  assert.equal(after.next, "Nothing more to check. To keep the proof, save this page.");
  assert.equal(after.alarm, undefined);
});

test("uneven chances keep it, and the next step points to them", () => {
  const receipt = openGame({ draws: [{ type: "weighted", weights: [1, 3] }] });
  const { earned, next } = watched(receipt, drawn(receipt));
  assert.equal(earned, "unchosen");
  assert.match(next, /^The chances were not equal/);
});

test("signed: it was first seen when due, or with its beacon on a slow clock", () => {
  const receipt = openGame();
  for (const [first, seconds] of [
    [receipt, DUE],
    [{ ...receipt, houseSeed: undefined, beaconSignature }, DUE - 100],
  ]) {
    const browser = newBrowser();
    const before = browser.visit(first, seconds);
    assert.deepEqual([before.verdict, before.earned], ["pending", "signed"]);
    assert.match(before.worth[0], /already due/);
    const after = browser.visit(drawn(receipt), DUE + 5);
    assert.deepEqual([after.earned, after.sighting.seen], ["signed", "late"]);
    assert.match(after.next, /^Ask the house where it published this link/);
  }
});

test("signed: it was first seen finished, whatever receipt comes after", () => {
  const [browser, receipt] = [newBrowser(), openGame()];
  const first = browser.visit(drawn(receipt), DUE - 100);
  assert.equal(first.headline, "✓ The house signed it, and it adds up");
  assert.match(first.next, /^If you saved a receipt before the game/);
  const later = browser.visit(drawn(receipt), DUE - 90, { loaded: JSON.stringify(receipt) });
  for (const { earned, sighting } of [first, later])
    assert.deepEqual([earned, sighting.seen], ["signed", "never"]);
});

test("fair-to-players: a game of seats, and a series", () => {
  const seed = "1".repeat(64);
  const seated = signJoint({ playerHashes: [hash(seed)] });
  const joint = watched(seated, { ...seated, houseSeed: HOUSE_SEED, playerSeeds: [seed] });
  assert.equal(joint.earned, "fair-to-players");
  assert.match(joint.headline, /each player who brought a fresh seed/);

  const house = signSeries();
  const series = watched(house.receipt, house.round("mine", [{ type: "dice" }]));
  assert.equal(series.earned, "fair-to-players");
  assert.deepEqual(series.notes, ["No saved slip covers 1 play."]);
  assert.match(series.next, /load the receipt with your last slip/);
});

test("unchanged: a classic game", () => {
  const ended = round("classic.json", "signed round");
  const secret = ["salt", "seedHash", "seed", "beta", "bulletIndex"];
  const receipt = Object.fromEntries(
    Object.entries(ended).filter(([name]) => !secret.includes(name)),
  );
  const { earned, headline } = watched(receipt, ended, 0, newBrowser(trustedKeyIds));
  assert.equal(earned, "unchanged");
  assert.equal(headline, "✓ Verified: unchanged, but the house could have chosen it");
});

test("fixed: a draw with one result, before and after, though a real one stands beside it", () => {
  const weighted = { type: "weighted", weights: [0, 1] };
  for (const [draws, left] of [
    [[weighted], "nothing"],
    [[{ type: "dice" }, weighted], "not all of it"],
  ]) {
    const [browser, receipt] = [newBrowser(), openGame({ draws })];
    assert.equal(browser.visit(receipt, DUE - 5).earned, "fixed");
    const { earned, headline, next } = browser.visit(drawn(receipt), DUE + 5);
    assert.equal(earned, "fixed");
    assert.equal(headline, `⚠ Signed, but ${left} is left to chance`);
    assert.equal(next, "Compare the chances below with what was promised.");
  }
});

test("one-of-several: others waited with the same list, terms or number of hidden names", () => {
  const hidden = (id) =>
    raffle(
      id,
      NAMES.map((name) => hiddenName(id, name)),
    );
  const chosen = raffle("chosen", NAMES, { terms: "A bicycle" });
  for (const [receipt, rival, shares] of [
    [chosen, raffle("rival", ["Dara", "Chidi", "Bo", "An\u200ba"]), "list"],
    [chosen, raffle("rival", ["Eve", "Fay"], { terms: "a  bicycle " }), "terms"],
    [hidden("chosen"), hidden("rival"), "number of hidden names"],
  ]) {
    const browser = newBrowser();
    browser.visit(rival, DUE - 50);
    browser.visit(raffle("unrelated", ["Gus", "Hal"], { terms: "A book" }), DUE - 45);
    assert.equal(browser.visit(receipt, DUE - 40).earned, "one-of-several");
    const { earned, sighting, worth } = browser.visit(drawn(receipt), DUE + 5);
    assert.equal(earned, "one-of-several");
    assert.deepEqual(sighting.tries, [{ gameId: "rival", shares }]);
    assert.match(worth[0], /^This browser saw 1 other game like this one/);
  }
});

test("yesterday's draw and tomorrow's are no tries", () => {
  const daily = (gameId, days) =>
    raffle(gameId, NAMES, { terms: "Daily", timestamp: 1, beaconRound: ROUND + days * 28_800 });
  const [browser, today] = [newBrowser(), daily("today", 0)];
  assert.equal(browser.visit(daily("yesterday", -1), DUE - 90_000).sighting.seen, "in-time");
  browser.visit(today, DUE - 3600);
  assert.equal(browser.visit(daily("tomorrow", 1), DUE + 1).sighting.seen, "in-time");
  assert.equal(browser.visit(drawn(today), DUE + 5).earned, "unchosen");
});

test("noted: a saved copy says that it was seen in time, and of that game alone", () => {
  const receipt = openGame();
  const { saved } = watched(receipt, drawn(receipt));
  const copy = newPage();
  const { earned, headline } = copy.show(saved, DUE + 99);
  assert.equal(earned, "noted");
  assert.equal(
    headline,
    "✓ Verified, by this copy's own note: nobody could have chosen the outcome",
  );
  const other = drawn(openGame({ gameId: "other" }));
  assert.equal(copy.paste(other, DUE + 99, { carried: saved.carried }).earned, "signed");
});

test("a stranger's key earns nothing, and neither it nor a line in a list is noted", () => {
  const browser = newBrowser();
  const receipt = signJoint(openGame(), newKey());
  browser.page().paste(receipt, DUE - 5);
  const { verdict, earned } = browser.page().paste(drawn(receipt), DUE + 5);
  assert.deepEqual([verdict, earned], ["consistent", undefined]);
  browser.page().paste(openGame(), DUE - 5, { glance: true });
  assert.deepEqual([...browser.shelf], []);
});

test("the next step follows the clock", () => {
  const sealed = openGame({ houseSeed: undefined });
  const at = (receipt, seconds) => newPage().visit(receipt, seconds).next;
  assert.match(at(sealed, DUE + 599), new RegExp(`^Wait: the house must end it by <${DUE + 600}>`));
  assert.match(at(sealed, DUE + 600), /^This game is overdue/);
  assert.equal(at(openGame(), DUE), "Its time has come, and anyone may now finish the draw.");
});

describe("with a register's answer", () => {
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
});
