// Other sites' bets and crash games on the page, as a player on a phone brings them.
import assert from "node:assert/strict";
import { it } from "node:test";
import { chainOf, crashGame, sha256 } from "../sites.js";
import { round } from "../vectors.js";
import { house, inLongRun, inspect, open, paste, savedCopy, shows, text } from "./browser.js";

const SPORTS = { game: "sportsbook", amount: 5, payout: 0 };

const vector = (name) => round("other-sites.json", name);
const tap = (page, name) => page.getByRole("button", { name, exact: true }).click();
const says = (page, selector, words) => page.locator(selector).getByText(words).first().waitFor();
const jsonLines = (rounds) => rounds.map((each) => JSON.stringify(each)).join("\n");
const options = (page, select) => page.locator(`${select} option`).allInnerTexts();

async function fillIn(page, form, values) {
  for (const [name, value] of Object.entries(values))
    if (name === "site" || name === "game") await page.selectOption(`#${form}-${name}`, value);
    else await page.fill(`#${form}-${name}`, String(value));
}

inLongRun("other sites", () => {
  it("a guess passes only once the player names the site, and a saved copy keeps that", async (t) => {
    const page = await open(t, `${house.url}/`);
    await paste(page, vector("justdice dice that names no site"));
    await shows(page, "unreadable");
    await inspect(page, "which-site");
    await tap(page, "Just-Dice");
    await shows(page, "consistent");
    assert.equal(await text(page, "#happened .big"), "61.2571");
    await inspect(page, "site-chosen");
    await shows(await savedCopy(t, page, "site-chosen"), "consistent");

    await paste(page, vector("primedice dice that names no site"));
    await tap(page, "No, on Stake");
    await shows(page, "failed");
    await tap(page, "Change that");
    await shows(page, "unreadable");

    await paste(page, vector("a crash game with no site"));
    await tap(page, "Gamdom");
    await says(page, "#verdict", "its chain was not checked");
  });

  it("an archive takes a site and revealed seeds, and leaves out its sports bets", async (t) => {
    const page = await open(t, `${house.url}/`);
    const { serverSeed, ...sealed } = vector("duel dice that names no site");
    await paste(page, jsonLines([sealed, SPORTS, SPORTS]));
    await says(page, "#list", "1 pending");
    await says(page, "#list", /2 rows/);
    await page.fill("#seeds", `${serverSeed}\nanother seed`);
    await tap(page, "Check with these seeds");
    await says(page, "#seeds-state", "another seed");
    await inspect(page, "archive");
    await tap(page, "Duel");
    await says(page, "#list", "1 consistent");
  });

  it("the forms offer a site's own games, and draw its own units", async (t) => {
    const page = await open(t, `${house.url}/`);
    const { site, ...bet } = vector("freebitcoin dice");
    await fillIn(page, "bet", bet);
    await page.locator("#bet-choice button").first().waitFor();
    await inspect(page, "form-which-site");
    await tap(page, "FreeBitco.in");
    await shows(page, "consistent");
    assert.equal(await page.inputValue("#bet-site"), site);
    assert.deepEqual(await options(page, "#bet-game"), ["Dice"]);
    assert.match(await text(page, "#happened"), /5985[^]*10000/);

    await fillIn(page, "crash", vector("a chain of its own"));
    await says(page, "#crash-answer", "it is on the chain that you gave");
    assert.equal(await text(page, "#happened .big"), "4.75×");
    await inspect(page, "crash-form");
    await page.fill("#crash-gameNumber", "501");
    await shows(page, "failed");
  });

  it("a long walk is no pass while it lasts, stops, resumes, and yields to a newer paste", async (t) => {
    const page = await open(t, `${house.url}/`);
    await paste(page, { site: "bustabit", gameHash: sha256(""), gameNumber: 35_000_000 });
    await says(page, "#verdict", "Still checking");
    assert.equal(await page.getAttribute("#verdict", "data-verdict"), "pending");
    await page.setViewportSize({ width: 390, height: 844 });
    await page.screenshot({ path: "target/screenshots/walking-390.png" });
    await tap(page, "Stop");
    await says(page, "#verdict", "You stopped this check");
    const done = () => page.locator("#walk-bar").evaluate((bar) => bar.value);
    const before = await done();
    await inspect(page, "stopped");
    assert.equal(await done(), before);
    await tap(page, "Resume");
    await says(page, "#verdict", "Still checking");
    assert.ok((await done()) > before);

    await paste(page, crashGame(chainOf(100_000), 100_000));
    await says(page, "#verdict", "it is on the chain that you gave");
    assert.ok(await page.isHidden("#walk"));
    await says(await savedCopy(t, page, "crash"), "#verdict", "it is on the chain that you gave");
  });

  it("a file's games are held to their end, or else to each other", async (t) => {
    const page = await open(t, `${house.url}/`);
    const hashes = chainOf(300);
    const loose = { chainEnd: undefined, salt: "thyme" };
    await paste(
      page,
      jsonLines([
        crashGame(hashes, 300),
        crashGame(hashes, 299, { gameHash: sha256("") }),
        crashGame(hashes, 7, loose),
        crashGame(hashes, 9, loose),
        crashGame(hashes, 12, { ...loose, gameHash: sha256("") }),
        { site: "bustabit", gameHash: sha256(""), gameNumber: 35_000_000 },
      ]),
    );
    await tap(page, "Stop");
    for (const words of ["1 failed", "1 unfinished", "4 consistent", "12 to 9"])
      await says(page, "#list", words);
    await inspect(page, "crash-file");
  });
});
