// A raffle on the page, and what following one costs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { hiddenName } from "../../dist/fairdraw.js";
import { drawn, DUE } from "../chain.js";
import {
  answerWith,
  assertFirstScreen,
  CLASSIC,
  download,
  house,
  inBrowser,
  inspect,
  LONG_RUN,
  open,
  openAt,
  openRaffle,
  shows,
  text,
  visit,
} from "./browser.js";

const NAMES = ["Ana", "Bo", "Chidi", "Dara", "Zoë", "Emeka", "Farah", "Ines"];
const raffle = (draw, more) =>
  openRaffle(draw, {
    timestamp: DUE - 86_400,
    terms: "Winter giveaway: a bicycle, then two helmets.",
    ...more,
  });
const numbered = (length) => Array.from({ length }, (_, i) => `Entrant ${i}`);

async function search(page, typed) {
  await page.getByRole("searchbox").fill(typed);
  return (await page.locator(".entrants li").allInnerTexts()).map((row) =>
    row.replace(/\s+/g, " "),
  );
}

inBrowser("a raffle", () => {
  test(
    "shows its prizes before the draw, and each with its winners after it",
    LONG_RUN,
    async (t) => {
      const prizes = [
        { name: "Bicycle" },
        { name: "<b>Helmet</b>\u202e", count: 2 },
        { name: "Pen" },
        { name: "x".repeat(200) },
      ];
      const receipt = raffle({ entrants: NAMES, prizes, count: 5, spares: 1 });
      const page = await openAt(t, receipt, DUE - 60);
      await shows(page, "pending");
      assert.match(
        await text(page, ".to-win"),
        /^1 × Bicycle\n2 × <b>Helmet<\/b>U\+202E\n1 × Pen\nAnd 1 more/,
      );
      await assertFirstScreen(page);
      await inspect(page, "prizes-before");

      await visit(page, drawn(receipt), DUE + 5);
      await shows(page, "verified");
      const rows = (await page.locator(".entrants li").allInnerTexts()).map((row) =>
        row.split("\n"),
      );
      assert.deepEqual(
        rows.slice(0, 4).map((row) => row[2].slice(0, 12)),
        ["Wins Bicycle", "Wins <b>Helm", "Wins <b>Helm", "Wins Pen"],
      );
      assert.match(rows[5].join(), /Spare 1,No\./);
      const groups = await page
        .locator(".prizes li")
        .evaluateAll((items) =>
          items.map((item) =>
            [...item.querySelectorAll(":scope > div bdi")].map((name) => name.textContent),
          ),
        );
      const won = rows.map(([name]) => name);
      assert.deepEqual(groups, [[won[0]], [won[1], won[2]], [won[3]], [won[4]]]);
      assert.match(
        await text(page, ".winners li:first-child"),
        new RegExp(`^${won[0]}.*Wins Bicycle`, "s"),
      );
      await assertFirstScreen(page);
      await inspect(page, "prizes-after");
    },
  );

  test("counts down with its list, then leads with its winners", async (t) => {
    const receipt = raffle({
      entrants: NAMES,
      tickets: [3, 1, 12, 2, 5, 1, 1, 175],
      count: 3,
      spares: 2,
    });
    const page = await openAt(t, receipt, DUE - 7500);
    await shows(page, "pending");
    assert.equal(await page.getByRole("timer").innerText(), "in 2 h 5 min");
    assert.match(await text(page, ".next"), /Come back after/);
    assert.deepEqual(await search(page, " ZOE"), [
      "Zoë No. 5 · 5 tickets · 2.5% chance to be drawn first",
    ]);
    assert.deepEqual(await search(page, "bo"), [
      "Bo No. 2 · 1 ticket · 1 in 200 chance to be drawn first",
    ]);
    assert.deepEqual(await search(page, "nobody"), []);
    await search(page, "");
    await assertFirstScreen(page);
    await inspect(page, "raffle-pending");

    await page.clock.setFixedTime((DUE + 5) * 1000);
    await page.reload();
    await page.route("**/reveal", (route) => route.fulfill({ json: drawn(receipt) }));
    await page.getByRole("button", { name: "Finish the draw" }).click();
    await shows(page, "verified");
    const winners = await page.locator(".winners bdi").allInnerTexts();
    const rows = await search(page, "");
    assert.deepEqual(
      rows.slice(0, 3).map((row) => row.split(" ", 3).join(" ")),
      winners.map((name, i) => `${name} Winner ${i + 1}`),
    );
    assert.deepEqual(
      rows.slice(3).map((row) => /Spare \d|Did not win/.exec(row)[0]),
      ["Spare 1", "Spare 2", ...Array(3).fill("Did not win")],
    );
    await assertFirstScreen(page);
    await inspect(page, "raffle");
  });

  test("shows no winner as somebody else, and finds each by their look", async (t) => {
    const entrants = [
      "21",
      "\u200f1\u200f2",
      "Ana\u00a0Lee",
      "\u0639\u0644\u06cc\u200c\u0631\u0636\u0627 👩🏽\u200d🚀",
    ];
    const tickets = [1, ...Array(3).fill("9".repeat(30))];
    const page = await openAt(t, drawn(raffle({ entrants, tickets, count: 3 })), DUE + 5);
    await shows(page, "verified");
    assert.deepEqual((await page.locator(".winners li").allTextContents()).sort(), [
      "AnaU+00A0Lee no. 3",
      "U+200F1U+200F2 no. 2",
      `${entrants[3]} no. 4`,
    ]);
    await inspect(page, "raffle-marks");
    assert.match(String(await search(page, "21")), /^21 Did not win No. 1 /);
    assert.match(String(await search(page, "12")), /Winner \d No. 2 /);
    assert.match(String(await search(page, "ana lee")), /Winner \d No. 3 /);
  });

  test("finds a hidden name, and sends nothing", LONG_RUN, async (t) => {
    const page = await openAt(
      t,
      drawn(raffle({ entrants: NAMES.map((name) => hiddenName("g", name)) })),
      DUE + 5,
    );
    await shows(page, "verified");
    page.on("request", (request) => assert.fail(request.url()));
    assert.deepEqual(await search(page, "a"), []);
    const [row, ...others] = await search(page, "ZOE\u0308 ");
    assert.match(
      row,
      new RegExp(
        `(Winner|Did not win) No. 5 · Listed as ${hiddenName("g", "Zoë")} · 1 ticket · 12.5% chance to win`,
      ),
    );
    assert.deepEqual(others, []);
    await assertFirstScreen(page);
    await inspect(page, "raffle-hidden");
  });

  test(
    "keeps odd names as text, within the screen, and shows no list that is not signed",
    LONG_RUN,
    async (t) => {
      const entrants = [
        "<img src=x onerror=alert(1)>",
        "\u202eevil",
        "محمد بن راشد",
        "W".repeat(200),
        `z${"\u0301".repeat(150)}`,
      ];
      const round = drawn(
        raffle(
          { entrants, tickets: ["9".repeat(30), 1, 1, 1, 1], count: 3, spares: 2 },
          { terms: "שלום ".repeat(800) },
        ),
      );
      const page = await openAt(t, round, DUE + 5);
      await shows(page, "verified");
      assert.deepEqual(
        (await page.locator(".entrants bdi").allTextContents()).sort(),
        entrants.with(1, "U+202Eevil").sort(),
      );
      assert.equal(await page.locator("img").count(), 0);
      const [left, right] = await page.locator(".entrants bdi:has(.invisible)").evaluate((name) =>
        [0, 3].map((at) => {
          const letter = new Range();
          letter.setStart(
            [...name.childNodes].find(({ data }) => data === "evil"),
            at,
          );
          return letter.getBoundingClientRect().x;
        }),
      );
      assert.ok(left < right, "an override does not reverse a name");
      await assertFirstScreen(page);
      await inspect(page, "raffle-odd");

      await answerWith(page, {
        ...round,
        draws: [{ ...round.draws[0], entrants: entrants.with(1, "Mallory") }],
      });
      await page.reload();
      await shows(page, "failed");
      assert.doesNotMatch(await page.locator("main").textContent(), /Mallory/);
    },
  );

  test(
    "of 100,000 is a small page, takes little storage, and a swap is still caught",
    LONG_RUN,
    async (t) => {
      const entrants = numbered(100_000);
      const receipt = raffle({ entrants, count: 9000, spares: 1000 });
      const page = await openAt(t, receipt, DUE - 5);
      await shows(page, "pending");
      assert.ok((await page.evaluate(() => JSON.stringify(localStorage).length)) < 4000);

      await page.clock.setFixedTime((DUE + 5) * 1000);
      await answerWith(page, drawn(receipt));
      await page.reload();
      await page.locator(".banner[data-earned=unchosen]").waitFor();
      assert.match(await text(page, "#receipt-state"), /matches the receipt/);
      assert.match((await search(page, "ENTRANT 9999"))[0], /^Entrant 9999 .*1 in 100,000/);
      assert.equal((await search(page, "e")).length, 25);
      assert.ok((await page.locator("*").count()) < 5000);

      await answerWith(
        page,
        drawn(raffle({ entrants: entrants.with(7, "Mallory"), count: 9000, spares: 1000 })),
      );
      await page.reload();
      await shows(page, "failed");
      assert.match(await text(page, "#alarm"), /The receipt has changed/);
      const kept = JSON.parse(
        readFileSync(
          await download(page, "#alarm >> text=Download your receipt", "target/statement.json"),
        ),
      );
      assert.equal(kept.signature, receipt.signature);
      const saved = pathToFileURL(await download(page, "#save", "target/swapped.html")).href;
      await (
        await open(t, saved, { offline: true, bypassCSP: true })
      )
        .getByText("The receipt has changed")
        .waitFor();
    },
  );

  test("is not asked for again until its draw", LONG_RUN, async (t) => {
    const receipt = raffle({ entrants: NAMES });
    let asked = 0;
    const page = await openAt(t, receipt, undefined, async (page) => {
      await page.clock.install({ time: (DUE - 200) * 1000 });
      page.on("request", (request) => (asked += request.url().endsWith("/games/g")));
    });
    await shows(page, "pending");
    await answerWith(page, drawn(receipt));
    await page.clock.runFor(120_000);
    assert.equal(asked, 1);
    await page.clock.runFor(91_000);
    await shows(page, "verified");
    assert.equal(asked, 2);
  });

  test("or any game is asked for by its tag, and not from a hidden tab", LONG_RUN, async (t) => {
    const { gameId, verifyUrl } = await house.post("/games", CLASSIC);
    const statuses = [];
    const page = await open(t, verifyUrl, {
      async prepare(page) {
        await page.clock.install();
        page.on(
          "response",
          (response) => response.url().includes("/games/") && statuses.push(response.status()),
        );
      },
    });
    const hide = (hidden) =>
      page.evaluate((value) => {
        Object.defineProperty(document, "hidden", { value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      }, hidden);
    await shows(page, "pending");
    await page.waitForResponse((response) => response.status() === 304);
    await hide(true);
    const before = statuses.length;
    await house.post(`/games/${gameId}/reveal`);
    await page.clock.runFor(600_000);
    assert.equal(await page.getAttribute("#verdict", "data-verdict"), "pending");
    await hide(false);
    await shows(page, "verified");
    assert.deepEqual(statuses.slice(before), [200]);
  });
});
