// An organiser who wants the strongest green for a draw that was not left to chance.
import assert from "node:assert/strict";
import { test } from "node:test";
import { hiddenName } from "../../dist/fairdraw.js";
import { drawn, DUE, ROUND } from "../chain.js";
import {
  assertFirstScreen,
  earned,
  house,
  inLongRun,
  inspect,
  open,
  openAt,
  openGame,
  openRaffle,
  paste,
  savedCopy,
  shows,
  text,
  visit,
} from "./browser.js";

const NAMES = ["Ana", "Bo", "Chidi", "Dara"];
const raffle = (gameId, entrants, more) => openRaffle({ entrants }, { gameId, ...more });

inLongRun("what a draw has earned", () => {
  test("a fixed draw shows its chances before and after, and gets no green", async (t) => {
    const receipt = openGame([{ type: "weighted", weights: [0, 0, 1, 0] }], {
      terms: "Four teams, with equal chances",
    });
    const page = await openAt(t, receipt, DUE - 5);
    for (const [record, seconds] of [
      [receipt, DUE - 5],
      [drawn(receipt), DUE + 5],
    ]) {
      await visit(page, record, seconds);
      assert.equal(await earned(page), "fixed");
      assert.match(await text(page, "#verdict"), /only one possible outcome/);
      assert.doesNotMatch(await text(page, "main"), /nobody could/i);
      assert.match(await text(page, ".chances"), /Entry 1: 0%.*Entry 2: 100%/s);
    }
    await assertFirstScreen(page);
    await inspect(page, "fixed");
  });

  test("neither does any other draw with one result, though a real one stands beside it", async (t) => {
    const games = [
      [{ type: "integer", min: 7, max: 7 }],
      [{ type: "sample", of: 1 }],
      [{ type: "lottery", of: 1 }],
      [{ type: "raffle", entrants: ["Ana"] }],
      [{ type: "dice" }, { type: "weighted", weights: [0, 1] }],
    ].map((draws, i) => openGame(draws, { gameId: `g${i}` }));
    const page = await openAt(t, games[0], DUE - 5);
    for (const receipt of games) {
      await visit(page, receipt, DUE - 5);
      await visit(page, drawn(receipt), DUE + 5);
      assert.equal(await earned(page), "fixed", receipt.gameId);
      assert.match(await text(page, ".chances"), /Only one result is possible/);
    }
  });

  test("uneven chances keep the green, which points to them", async (t) => {
    const entrants = Array.from({ length: 40 }, (_, i) => `Entrant ${i}`);
    const ones = entrants.map(() => 1);
    const receipt = openGame([
      { type: "raffle", entrants, tickets: ones.with(37, 961) },
      { type: "weighted", weights: ones.with(30, 1e15) },
      { type: "mines", count: 3 },
    ]);
    const page = await openAt(t, receipt, DUE - 5);
    await shows(page, "pending");
    await visit(page, drawn(receipt), DUE + 5);
    assert.equal(await earned(page), "unchosen");
    assert.match(
      await text(page, "#verdict"),
      /link that everyone was given.*chances were not equal/s,
    );
    assert.match(
      await text(page, ".chances"),
      /from 1 in 1,000 up to 96.1%, for no. 38, Entrant 37.*than entry 30, with over 99.9%.*25 tiles.*12%/s,
    );
    await inspect(page, "uneven");
  });

  test("the best of many tries is named as one, here and in a saved copy", async (t) => {
    const terms = "A bicycle";
    const chosen = raffle("chosen", NAMES, { terms });
    const page = await openAt(
      t,
      raffle("shuffled", ["Dara", "Chidi", "Bo", "An\u200ba"]),
      DUE - 50,
    );
    await shows(page, "pending");
    await visit(page, chosen, DUE - 40);
    assert.equal(await earned(page), "one-of-several");
    await visit(
      page,
      raffle("later", ["Eve", "Fay"], { terms: `${terms} `, beaconRound: ROUND + 9 }),
      DUE - 30,
    );
    await visit(page, raffle("unrelated", ["Gus", "Hal"], { terms: "A book" }), DUE - 20);

    await visit(page, drawn(chosen), DUE + 5);
    await inspect(page, "one-of-several");
    for (const view of [page, await savedCopy(t, page, "tries")]) {
      assert.equal(await earned(view), "one-of-several");
      assert.deepEqual((await view.locator(".tries li").allInnerTexts()).sort(), [
        "later, with the same terms",
        "shuffled, with the same list",
      ]);
    }
    assert.equal(
      await page.getByRole("link", { name: "later" }).evaluate(({ href }) => href),
      `${house.url}/verify/later`,
    );
  });

  test("hiding the names hides no try", async (t) => {
    const [a, b] = ["a", "b"].map((id) =>
      raffle(id, ["Shop", ...NAMES.map((name) => hiddenName(id, name))]),
    );
    const page = await openAt(t, a, DUE - 50);
    await shows(page, "pending");
    await visit(page, b, DUE - 40);
    await visit(page, drawn(a), DUE + 5);
    assert.equal(await text(page, ".tries"), "b, with the same number of hidden names");
    assert.equal(await earned(page), "one-of-several");
  });

  test("yesterday's draw and tomorrow's are no tries", async (t) => {
    const daily = (gameId, days) =>
      raffle(gameId, NAMES, { terms: "Daily", timestamp: 1, beaconRound: ROUND + days * 28_800 });
    const today = daily("today", 0);
    const page = await openAt(t, daily("yesterday", -1), DUE - 90_000);
    await shows(page, "pending");
    await visit(page, today, DUE - 3600);
    await visit(page, daily("tomorrow", 1), DUE + 1);
    await visit(page, drawn(today), DUE + 5);
    assert.equal(await earned(page), "unchosen");
  });

  test("a site that opens the page keeps no hold on its window", async (t) => {
    // Any page of another kind will do as the opener.
    const opener = await open(t, `${house.url}/health`);
    const [popup] = await Promise.all([
      opener.waitForEvent("popup"),
      opener.evaluate(() => void (globalThis.popup = window.open("/verify/g"))),
    ]);
    await popup.locator("#verdict .banner").waitFor();
    assert.equal(await popup.evaluate(() => window.opener), null);
    assert.equal(await opener.evaluate(() => globalThis.popup.closed), true);
  });

  test("a saved copy carries its first sighting, as its own note", async (t) => {
    const [receipt, other] = [raffle("g", NAMES), raffle("other", ["Eve", "Fay"])];
    const page = await openAt(t, receipt, DUE - 5);
    await shows(page, "pending");
    const early = await savedCopy(t, page, "early");
    await paste(early, drawn(receipt));
    await visit(page, drawn(receipt), DUE + 5);
    const copy = await savedCopy(t, page, "in-time");
    for (const view of [early, copy]) {
      await shows(view, "verified");
      assert.equal(await view.getAttribute("#verdict", "data-seen"), "in-time");
      assert.equal(await earned(view), "noted");
      assert.match(
        await text(view, "#verdict"),
        /this copy's own note.*browser that saved this copy/s,
      );
    }
    await inspect(copy, "noted");
    await paste(copy, drawn(other));
    await copy.locator("#verdict[data-seen=never] [data-earned=signed]").waitFor();
    await visit(page, drawn(other), DUE + 5);
    assert.equal(await earned(await savedCopy(t, page, "never")), "signed");
  });
});
