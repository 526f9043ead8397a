// The page in a crowd: behind a cache, and on a site that is busy.
import assert from "node:assert/strict";
import { test } from "node:test";
import { drawn, DUE } from "../chain.js";
import { round, own } from "../vectors.js";
import {
  CLASSIC,
  earned,
  ended,
  house,
  inLongRun,
  inspect,
  open,
  openAt,
  openRaffle,
  paste,
  savedCopy,
  shows,
  text,
} from "./browser.js";

const raffle = (...entrants) => ({ ...openRaffle({ entrants }), status: "committed" });
const end = (receipt) => ({ ...drawn(receipt), status: "revealed" });

/** `answer` gets each request, and gives what `fulfill` takes. Returns them as they come. */
async function site(page, answer) {
  const asked = [];
  await page.route("**/games/**", (route) => {
    const { pathname, search } = new URL(route.request().url());
    asked.push(`${route.request().method()} ${pathname}${search && "?"}`);
    return route.fulfill(answer(asked.at(-1)));
  });
  return asked;
}

/** Skips the page's pauses until this shows. */
async function waitOut(page, selector) {
  for (let pauses = 0; pauses < 100 && !(await page.locator(selector).isVisible()); pauses++) {
    await page.clock.fastForward(60_000);
    await page.waitForTimeout(50);
  }
}

inLongRun("in a crowd", () => {
  test("a cache's answer from before the draw accuses nobody, and a swap is still caught", async (t) => {
    const receipt = raffle("Ana", "Bo");
    const page = await openAt(t, end(receipt), DUE + 5);
    await shows(page, "verified");
    const asked = await site(page, (request) => ({
      json: request.endsWith("?") ? end(receipt) : receipt,
    }));
    await page.reload();
    await shows(page, "verified");
    assert.equal(await text(page, "#alarm"), "");
    assert.deepEqual(asked, ["GET /games/g", "GET /games/g?"]);

    // A house cannot put the alarm off for long by turning the fresh request away.
    await site(page, (request) => (request.endsWith("?") ? { status: 503 } : { json: receipt }));
    await page.clock.install({ time: (DUE + 5) * 1000 });
    await page.reload();
    await page.getByText("The site is busy").waitFor();
    await waitOut(page, "#alarm .banner");
    await page.getByText("taken back the public random number").waitFor();
  });

  test("an answer is as late as this browser's clock, whatever its age", async (t) => {
    const receipt = raffle("Ana", "Bo");
    const headers = { age: "60", date: new Date((DUE - 55) * 1000).toUTCString() };
    const page = await openAt(t, receipt, DUE + 5, (page) =>
      site(page, () => ({ json: receipt, headers })),
    );
    await shows(page, "pending");
    await site(page, () => ({ json: end(receipt), headers }));
    await shows(page, "verified");
    assert.equal(await page.getAttribute("#verdict", "data-seen"), "late");
    assert.equal(await earned(page), "signed");

    await site(page, () => ({ json: end(raffle("Ana", "Mallory")), headers }));
    await page.reload();
    await page.getByText("The receipt has changed").waitFor();
  });

  test("a busy site is called busy, until that has lasted five minutes", async (t) => {
    const receipt = raffle("Ana", "Bo");
    const page = await openAt(t, receipt, DUE + 5);
    await shows(page, "pending");
    await site(page, () => ({ status: 429, json: { message: "Too Many Requests" } }));
    await page.locator("#outage", { hasText: "The site is busy" }).waitFor();
    assert.doesNotMatch(await text(page, "main"), /not giving|429/);

    await site(page, () => ({ status: 503, body: "<h1>Service Unavailable</h1>" }));
    await page.reload();
    await page
      .locator("#verdict", { hasText: "The site is busy" })
      .getByText("Download your receipt")
      .waitFor();
    assert.equal(await text(page, "#alarm"), "");
    await page.clock.install({ time: (DUE + 5) * 1000 });
    await page.reload();
    await page.getByText("The site is busy").waitFor();
    // A phone that slept has been turned away only twice.
    await Promise.all([page.waitForResponse("**/games/g"), page.clock.fastForward(600_000)]);
    assert.equal(await text(page, "#alarm"), "");
    await waitOut(page, "#alarm .banner");
    await page.locator("#alarm", { hasText: "is not giving the game" }).waitFor();
  });

  test("a first visitor to a busy site gets the verdict once it answers", async (t) => {
    const record = end(raffle("Ana", "Bo"));
    const page = await openAt(t, record, DUE + 5, (page) =>
      site(page, () => ({ status: 429, json: {} })),
    );
    await page.getByText("The site is busy").waitFor();
    await inspect(page, "busy");
    await site(page, () => ({ json: record }));
    await shows(page, "verified");
  });

  test("the record is asked for once, before the page's own script has come", async (t) => {
    const { gameId, verifyUrl } = await ended(CLASSIC);
    const asked = [];
    const prepare = (page) =>
      page.on("request", (request) => asked.push(request.url().slice(house.url.length)));
    const page = await open(t, verifyUrl, { prepare });
    await shows(page, "verified");
    await page.locator(".game", { hasText: /Dated.*\d, \d\d:\d\d:\d\d UTC/ }).waitFor();
    assert.deepEqual(asked, [`/verify/${gameId}`, `/games/${gameId}`]);

    await page.route("**/verify/*", async (route) => {
      const response = await route.fetch();
      await route.fulfill({
        response,
        body: (await response.text()).replace(/<script type="module">[^]*/, ""),
      });
    });
    await Promise.all([page.waitForRequest(`**/games/${gameId}`), page.reload()]);
  });

  test("a link's page takes the site's present word on any key but the active one", async (t) => {
    const old = {
      ...round("classic.json", "signed round"),
      keyId: own("classic.json").trustedKeyId,
    };
    const retired = { keyId: own("classic.json").trustedKeyId, status: "retired" };
    const { keys } = await (await fetch(`${house.url}/keys`)).json();
    const openWith = (record, inPage, now) =>
      open(t, `${house.url}/verify/${record.gameId}`, {
        async prepare(page) {
          await page.route("**/verify/*", async (route) => {
            const response = await route.fetch();
            const body = (await response.text()).replace(
              JSON.stringify(keys),
              JSON.stringify(inPage),
            );
            await route.fulfill({ response, body });
          });
          await page.route("**/keys*", (route) =>
            route.fulfill(now ? { json: { keys: now } } : { status: 429 }),
          );
          await site(page, () => ({ json: record }));
        },
      });

    const dropped = await openWith(old, [...keys, retired], keys);
    await shows(dropped, "consistent");
    await shows(await savedCopy(t, dropped, "dropped-key"), "consistent");
    const added = await openWith(old, keys, [...keys, retired]);
    await shows(added, "verified");
    await shows(await savedCopy(t, added, "added-key"), "verified");

    const other = await openWith(await ended(CLASSIC), [...keys, retired], [...keys, retired]);
    await shows(other, "verified");
    await paste(other, old);
    await shows(other, "verified");
    assert.match(await text(other, "#key-list"), /retired/);

    const unanswered = await openWith(old, [...keys, retired]);
    await unanswered.getByText("The site is busy").waitFor();
    await paste(unanswered, old);
    await shows(unanswered, "consistent");
  });

  test("only the first to press the button ends the draw, and the others read", async (t) => {
    const receipt = raffle("Ana", "Bo");
    for (const [answer, expected] of [
      [
        (request) => (request.startsWith("POST") ? end(receipt) : receipt),
        ["GET /games/g", "POST /games/g/reveal"],
      ],
      [() => end(receipt), ["GET /games/g"]],
    ]) {
      const page = await openAt(t, receipt, undefined, async (page) => {
        await page.clock.install({ time: (DUE + 5) * 1000 });
        await page.clock.pauseAt((DUE + 60) * 1000);
      });
      await shows(page, "pending");
      const asked = await site(page, (request) => ({ json: answer(request) }));
      await page.getByText("Finish the draw", { exact: true }).click();
      await shows(page, "verified");
      assert.deepEqual(asked, expected);
    }
  });
});
