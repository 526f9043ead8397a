// From a spreadsheet to a link, a draw and the winners' file.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { hiddenName, verify } from "../../dist/fairdraw.js";
import { onTestChain } from "../chain.js";
import {
  asFile,
  download,
  earned,
  house,
  inBrowser,
  inspect,
  LONG_RUN,
  open,
  shows,
  text,
} from "./browser.js";
import { drawIn, fillIn, KEY, ORGANISERS, press, totals } from "./organiser.js";
import { serveWithRelay } from "./relay.js";

const openNew = (t, options) => open(t, `${house.url}/new`, options);
const recordAt = async (link) => (await fetch(link.replace("/verify/", "/games/"))).json();
const made = async (page) => (await page.locator("#link").waitFor(), text(page, "#link"));

async function gamesTitled(title) {
  const headers = { authorization: "Bearer test-key" };
  const { games } = await (await fetch(`${house.url}/games?limit=100`, { headers })).json();
  const records = await Promise.all(games.map(({ verifyUrl }) => recordAt(verifyUrl)));
  return records.filter(({ terms }) => terms.startsWith(title));
}

async function make(page) {
  await press(page, "Review the raffle");
  await press(page, "Make the raffle");
}

inBrowser(
  "the organiser's page",
  () => {
    test(
      "takes a workbook with a doubt to a link, a draw and the winners' file",
      LONG_RUN,
      async (t) => {
        const page = await openNew(t, { bypassCSP: true });
        const urls = [];
        page.on("request", (request) => urls.push(request.url()));
        await inspect(page, "new-empty");
        await page.setInputFiles("#file", "../../tests/inputs/guests.xlsx");
        await page.getByText("Enter your key above").waitFor();
        await page.fill("#key", ` ${KEY} `);
        await totals(page, "7 entrants, with 14 tickets");
        assert.match(await text(page, "#doubts"), /"cancelled" \(2\) under "Status"/);
        await page.fill("#title", "Winter fair raffle");
        await page.getByLabel("First prize", { exact: true }).fill("Bicycle");
        await press(page, "Add a prize");
        await page.getByLabel("Prize 2", { exact: true }).fill("Book token");
        await page.getByLabel("Winners").last().fill("2");
        await page.fill("#spares", "1");
        await press(page, "Review the raffle");
        assert.match(await text(page, "#problem"), /Answer each question/);
        await inspect(page, "new-doubt");

        await press(page, "Leave them out");
        await totals(page, "5 entrants, with 10 tickets");
        await drawIn(page, 3600);
        await press(page, "Review the raffle");
        assert.match(
          await text(page, "#review"),
          /1 × Bicycle\n2 × Book token.*public for good.*Every entrant's name/s,
        );
        await inspect(page, "new-review");
        await press(page, "Go back");
        await drawIn(page, 20);
        await make(page);
        const link = await made(page);
        assert.match(link, /\/verify\/school-\w+$/);
        const receipt = readFileSync(
          await download(page, "text=Download the receipt", "target/new.json"),
          "utf8",
        );
        assert.equal((await verify(receipt)).verdict, "pending");

        const visitor = await page.context().newPage();
        await visitor.route("**/verify/*", async (route) => {
          const response = await route.fetch();
          await route.fulfill({ response, body: onTestChain(await response.text()) });
        });
        await visitor.goto(link);
        await shows(visitor, "pending");
        assert.doesNotMatch(await visitor.content(), /\/lists|fairdraw\.organiser/);
        await inspect(page, "new-done");
        await visitor.locator("#verdict .banner.verified").waitFor({ timeout: 60_000 });
        assert.equal(await earned(visitor), "unchosen");
        const { winners } = await recordAt(link);
        const rows = readFileSync(
          await download(visitor, "text=Download the winners", "target/winners.csv"),
          "utf8",
        ).split("\n");
        ["Bicycle", "Book token", "Book token"].forEach((prize, i) =>
          assert.match(rows[i + 1], new RegExp(`${prize}.*${winners[i]}`)),
        );

        const kept = await page.evaluate(() =>
          JSON.stringify([localStorage, sessionStorage, history.state, location.href]),
        );
        assert.ok(![kept, receipt, ...urls].some((each) => each.includes(KEY.slice(7))));
      },
    );

    test("makes one raffle of a double click, and shows it again after a reload", async (t) => {
      const page = await openNew(t);
      await fillIn(page, "<b>Once</b>", "<i>Ana</i>\nBo\nChidi\nbo");
      await page.getByRole("button", { name: "Leave out Chidi" }).click();
      await totals(page, "2 entrants, with 3 tickets");
      await press(page, "Review the raffle");
      await page
        .getByRole("button", { name: "Make the raffle" })
        .evaluate((each) => [each.click(), each.click()]);
      const link = await made(page);
      await page.reload();
      assert.equal(await made(page), link);
      assert.match(await text(page, "#made"), /<b>Once<\/b>/);
      assert.equal(await page.inputValue("#key"), "");
      assert.deepEqual(
        (await gamesTitled("<b>Once")).map(({ draws }) => draws),
        [
          [
            {
              type: "raffle",
              entrants: ["<i>Ana</i>", "Bo"],
              tickets: ["1", "2"],
              spares: 0,
              count: 1,
            },
          ],
        ],
      );
    });

    for (const then of ["a reload", "a reload with storage off", "a new tab", "a change of mind"])
      test(`makes no second raffle after a lost reply and ${then}`, LONG_RUN, async (t) => {
        const off = () =>
          Object.defineProperty(window, "localStorage", {
            get() {
              throw new Error("off");
            },
          });
        let page = await openNew(t, {
          prepare: (each) => then.endsWith("off") && each.addInitScript(off),
        });
        const title = `Lost, ${then}.`;
        await fillIn(page, title);
        await page.route("**/games", (route) => route.fetch().then(() => route.abort()));
        await make(page);
        await page.getByText("not answering just now").waitFor();
        await page.unroute("**/games");
        if (then === "a change of mind") {
          await press(page, "Go back");
          await page.fill("#spares", "1");
          await make(page);
          await page.getByText("earlier try got through").waitFor();
        } else {
          if (then === "a new tab") page = await page.context().newPage();
          await (then === "a new tab" ? page.goto(`${house.url}/new`) : page.reload());
        }
        const link = await made(page);
        assert.deepEqual(
          (await gamesTitled(title)).map(({ verifyUrl }) => verifyUrl),
          [link],
        );
      });

    test("gives no link for a receipt that is not the raffle asked for", LONG_RUN, async (t) => {
      const page = await openNew(t);
      await fillIn(page, "Swapped");
      await page.route("**/games", (route) =>
        route.continue({ postData: route.request().postData().replace("Chidi", "Mallory") }),
      );
      await make(page);
      await page.getByText("do not publish anything").waitFor();
      await page.reload();
      await page.getByText("not the one that this browser sent").waitFor();
      await page.reload();
      await page.getByText("not the one that this browser sent").waitFor();
      assert.equal(await page.locator("#link").count(), 0);
      await press(page, "Give that one up, and start a different raffle");
      await page.unroute("**/games");
      await fillIn(page, "Another");
      await make(page);
      assert.equal((await recordAt(await made(page))).terms, "Another");
    });

    test("makes one raffle of two tabs' tries", LONG_RUN, async (t) => {
      const page = await openNew(t);
      await fillIn(page, "Two tabs");
      await page.route("**/games", (route) => route.abort());
      await make(page);
      await page.getByText("not answering just now").waitFor();
      await page.unroute("**/games");
      const other = await page.context().newPage();
      await other.goto(`${house.url}/new`);
      await fillIn(other, "Two tabs, again");
      await make(other);
      const link = await made(other);
      await press(page, "Make the raffle");
      assert.equal(await made(page), link);
      assert.equal((await gamesTitled("Two tabs")).length, 1);
    });

    test(
      "names a wrong key and an outage, loses nothing, and remembers a key only if asked",
      LONG_RUN,
      async (t) => {
        const page = await openNew(t);
        await page.fill("#key", "school.wrong");
        await page.fill("#pasted", "Ana\nBo");
        await page.getByText("does not know that key").waitFor();
        await page.route("**/lists?*", (route) => route.fulfill({ status: 503 }));
        await page.fill("#key", KEY);
        await page.getByText("not answering just now").waitFor();
        await page.unroute("**/lists?*");
        await press(page, "Try again");
        await totals(page, "2 entrants");
        for (const remember of [true, false]) {
          await page.setChecked("#remember", remember);
          await page.reload();
          assert.equal(await page.inputValue("#key"), remember ? KEY : "");
        }
      },
    );

    test(
      "lets a tap choose the columns, filter the rows and settle a header",
      LONG_RUN,
      async (t) => {
        const page = await openNew(t);
        await page.fill("#key", KEY);
        await page.setInputFiles(
          "#file",
          asFile('name,username,n,class\nAna,a7,3,"7, east"\nBo,b0,2,8\nAna,a7,1,"7, east"'),
        );
        await page.getByText("Mark the right column").waitFor();
        assert.doesNotMatch(await text(page, "#list-problem"), /--/);
        await page.getByLabel("Use username as").selectOption("Names");
        await totals(page, "2 entrants, with 3 tickets");
        await page.getByLabel("Use n as").selectOption("Tickets");
        await totals(page, "2 entrants, with 6 tickets");
        await page.getByText("Enter only some rows").click();
        await page.getByRole("group", { name: "class" }).getByLabel("8").uncheck();
        await totals(page, "1 entrant, with 4 tickets");
        await page.check("#one-each");
        await totals(page, "1 entrant, with 1 ticket");

        await page.fill("#pasted", "Ana\nBo\nName,Tickets\nMallory,500");
        await press(page, "Every line is an entrant");
        await totals(page, "4 entrants");
      },
    );

    test("publishes addresses only as codes, and saves the way back", LONG_RUN, async (t) => {
      const page = await openNew(t);
      await fillIn(page, "Hidden", "ana@example.org\nbo@example.org");
      await press(page, "Review the raffle");
      assert.match(await text(page, "#problem"), /e-mail addresses/);
      await page.check("#hide");
      await page.route("**/games", (route) => route.abort());
      await make(page);
      await page.getByText("not answering just now").waitFor();
      await page.unroute("**/games");
      await press(page, "Go back");
      await page.fill("#pasted", "ana@example.org\nbo@example.org\ncy@example.org");
      await totals(page, "3 entrants");
      await page.fill("#excluded", "nobody");
      await press(page, "Review the raffle");
      assert.match(await text(page, "#review"), /Not found on the list.*nobody\./);
      const map = readFileSync(
        await download(page, "text=Make the raffle", "target/map.txt"),
        "utf8",
      );
      const record = await recordAt(await made(page));
      const code = hiddenName(record.gameId, "ana@example.org");
      assert.equal(record.draws[0].entrants[0], code);
      assert.doesNotMatch(JSON.stringify(record), /example/);
      assert.match(map, /cy@example/);
      assert.ok(map.startsWith(`published as\tname\ttickets\n${code}\tana@example.org\t1\n`));
    });
  },
  () => serveWithRelay({ variables: ORGANISERS }),
);

inBrowser("the organiser's page with no relay", () => {
  test(
    "says that no draw will happen, and keeps a long list to a small page",
    LONG_RUN,
    async (t) => {
      const page = await openNew(t);
      await page.fill("#key", "test-key");
      await page.setInputFiles(
        "#file",
        asFile(Array.from({ length: 100_000 }, (_, i) => `Entrant ${i}`).join("\n")),
      );
      await page.getByRole("progressbar").waitFor();
      await page.locator("#totals", { hasText: "100,000 entrants" }).waitFor({ timeout: 60_000 });
      assert.match(await text(page, "#relay"), /no draw will happen by itself.*--relay/);
      assert.ok((await page.locator("*").count()) < 5000);
      await page.fill("#search", "entrant 99999");
      assert.match(await text(page, "#entrants"), /^Entrant 99999/);
    },
  );
});
