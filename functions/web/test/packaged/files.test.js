// The page takes what people bring.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { it } from "node:test";
import { gzipSync } from "node:zlib";
import { FORMS, INPUTS } from "../forms.js";
import {
  asFile,
  CLASSIC,
  ended,
  house,
  inBrowser,
  inspect,
  LONG_RUN,
  open,
  paste,
  shows,
  text,
} from "./browser.js";

const form = (name) => FORMS.find((each) => each.name === name).text;
const listed = async (page) => {
  await page.locator("#list").waitFor();
  return page
    .locator("#list li[data-verdict]")
    .evaluateAll((rows) => rows.map((row) => row.dataset.verdict));
};

inBrowser("files and pastes", () => {
  it("one round in any form is shown whole, and a mistake is named", LONG_RUN, async (t) => {
    const page = await open(t, `${house.url}/`);
    for (const name of [
      "dialog with the next line",
      "the Python package's log",
      "one bet",
      "rounds/curl-i.txt",
    ]) {
      await paste(page, form("rounds/a-hash.txt"));
      await shows(page, "unreadable");
      await paste(page, form(name));
      await shows(page, "consistent");
    }
    await page.setInputFiles("#round-file", asFile(gzipSync(form("a table with no game"))));
    await shows(page, "unreadable");
    assert.match(await text(page, "#verdict"), /game is missing/);
    await paste(page, form("rounds/a-problem.json"));
    await page.getByText("error reply (not-found)").waitFor();
    await inspect(page, "mistake");
  });

  it("a file of many is listed, the worst first, and each opens", LONG_RUN, async (t) => {
    const page = await open(t, `${house.url}/`);
    const own = JSON.stringify(await ended(CLASSIC));
    const others = readFileSync(new URL("rounds/export.jsonl.gz", INPUTS));
    await page.setInputFiles("#round-file", asFile(others));
    assert.deepEqual(await listed(page), ["consistent", "consistent", "consistent"]);

    await paste(
      page,
      `${own}\n<b>junk</b>\n${form('a bet wrapped under "proof"')}\n${own.replace('"chambers":6', '"chambers":7')}`,
    );
    assert.deepEqual(await listed(page), ["failed", "unreadable", "consistent", "verified"]);
    assert.equal(await page.getAttribute("#verdict", "data-verdict"), null);
    await inspect(page, "list");
    await page.click("#list li.verified button");
    await shows(page, "verified");
    assert.ok(await page.isVisible("#list"));

    await paste(page, own);
    assert.ok(await page.isHidden("#list"));
  });

  it(
    "a listed round is held to the receipt that this browser kept, and adds none",
    LONG_RUN,
    async (t) => {
      const receipt = await house.post("/games", CLASSIC);
      const page = await open(t, `${house.url}/`);
      const unseen = await house.post("/games", CLASSIC);
      await page.evaluate(
        ([id, other]) => localStorage.setItem(`fairdraw.receipt.${id}`, other),
        [receipt.gameId, JSON.stringify(unseen)],
      );

      await paste(page, [await house.post(`/games/${receipt.gameId}/reveal`), unseen]);

      assert.deepEqual(await listed(page), ["failed", "pending"]);
      assert.equal(await page.evaluate(() => localStorage.length), 1);
    },
  );
});
