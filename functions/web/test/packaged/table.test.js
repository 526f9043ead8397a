// The playable table.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  answerWith,
  download,
  house,
  inBrowser,
  inspect,
  LONG_RUN,
  open,
  shows,
  text,
} from "./browser.js";

async function roll(page, count) {
  await page.click("#roll");
  await page
    .getByText(count === 1 ? "slip for your roll" : `slip for your ${count} rolls`)
    .waitFor();
  return text(page, ".big");
}

inBrowser("the table", () => {
  test("plays a joint game and links to its proof", async (t) => {
    const page = await open(t, house.table);
    await page.locator("#bet").press("Enter");
    const loaded = await page.locator(".cylinder .loaded").textContent();
    assert.equal(await text(page, "#chips"), loaded === "0" ? "900" : "1020");
    await page.getByRole("link", { name: "Verify this game" }).click();
    await shows(page, "verified");
    assert.equal(await text(page, ".numbers"), loaded);
    assert.equal(await page.getAttribute("#verdict", "data-seen"), "in-time");
    assert.match(await text(page, "#receipt-state"), /matches the receipt/);
  });

  test("plays dice through a series, across a reload, and verifies it", LONG_RUN, async (t) => {
    const page = await open(t, house.table);
    const first = await roll(page, 1);
    await page.reload();
    await page.selectOption("#side", "over 50.50");
    await page.fill("#stake", "7");
    const second = await roll(page, 2);
    const chips = 1000 + (first < 49.5 ? 100 : -100) + (second > 50.5 ? 7 : -7);
    assert.equal(await text(page, "#dice-chips"), String(chips));
    await page.click("#play");
    await page.locator(".cylinder").waitFor();
    await inspect(page, "table");

    await page.click("#end");
    await page.getByText("Verified: the house could not change your 2 rolls").waitFor();
    await inspect(page, "table-ended");
    const saved = await download(page, "text=Download your receipt", `${house.data}/receipt.json`);
    await page.getByRole("link", { name: "Open this series" }).click();
    await shows(page, "verified");
    await page.setInputFiles("#receipt-file", saved);
    assert.match(await text(page, ".plays"), new RegExp(`${first}.*7 on over.*${second}`, "s"));
  });

  test("takes neither the house's chips nor a second tab's bet", LONG_RUN, async (t) => {
    const page = await open(t, house.table);
    await roll(page, 1);
    // A new window inherits the storage, as a duplicated tab does.
    const [copy] = await Promise.all([
      page.waitForEvent("popup"),
      page.evaluate(() => void window.open(location.href)),
    ]);
    await roll(copy, 1);

    await page.route("**/series/plays*", async (route) =>
      route.fulfill({ json: { ...(await (await route.fetch()).json()), chips: 1 } }),
    );
    await page.click("#roll");
    await page.getByText("did not pay by it").waitFor();
    assert.match(await text(page, "#dice-chips"), /^(800|1000|1200)$/);
  });

  test("hands the last slip to the game's own page", LONG_RUN, async (t) => {
    const page = await open(t, house.table);
    await roll(page, 1);
    let short;
    await page.route("**/series/end*", async (route) => {
      const round = await (await route.fetch()).json();
      short = {
        ...round,
        playCount: 0,
        plays: [],
        results: [],
        clientSeed: null,
        head: null,
        slip: null,
      };
      await route.fulfill({ json: short });
    });
    await page.click("#end");
    await page.getByText("fewer plays than your saved slip").waitFor();
    await answerWith(page, short);
    await page.getByRole("link", { name: "Open this series" }).click();
    await shows(page, "failed");
  });

  test("counts the bets that the house took and showed no roll for", LONG_RUN, async (t) => {
    const page = await open(t, house.table);
    let chips;
    const answerOnce = (answer) =>
      page.route(
        "**/series/plays*",
        async (route) => {
          const taken = await (await route.fetch()).json();
          chips = taken.chips;
          await answer(route, taken);
        },
        { times: 1 },
      );
    await answerOnce((route, { reply }) =>
      route.fulfill({
        json: { chips, reply: JSON.stringify({ ...JSON.parse(reply), results: null }) },
      }),
    );
    await page.click("#roll");
    await page.getByText("The house hid the roll").waitFor();

    // Another stake, so that the two cannot cancel out.
    await page.fill("#stake", "7");
    await answerOnce((route) => route.abort());
    await page.click("#roll");
    await page.getByText("Send the same bet again").waitFor();
    await page.reload();
    await page.click("#end");
    await page.getByText("could not change your 2 rolls").waitFor();
    assert.match(String(chips), /^(893|907|1093|1107)$/);
    assert.match(
      await text(page, ".banner"),
      new RegExp(`leave you ${chips} chips.*the house took it`, "s"),
    );
  });

  test("repeats a bet that got no slip, and tells what it gave", LONG_RUN, async (t) => {
    const page = await open(t, house.table);
    await page.route("**/series/plays*", (route) => route.abort(), { times: 1 });
    await page.click("#roll");
    await page.getByText("Send the same bet again").waitFor();
    await page.reload();
    await page.getByText("Send the same bet again").waitFor();
    assert.ok(await page.isDisabled("#stake"));
    await roll(page, 1);
    const chips = await text(page, "#dice-chips");

    await page.route("**/series/plays*", (route) =>
      route.fulfill({ status: 409, json: { detail: "No." } }),
    );
    await page.click("#roll");
    await page.getByText("That did not work. No.").waitFor();
    await page.click("#end");
    await page.getByText(/Its roll would have been \d+\.\d\d/).waitFor();
    assert.match(await text(page, ".banner"), new RegExp(`leave you ${chips} chips`));
  });
});
