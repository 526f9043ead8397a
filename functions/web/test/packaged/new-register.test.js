// The organiser's page and the real service's register.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { text as bodyOf } from "node:stream/consumers";
import { test } from "node:test";
import { House } from "../../dist/fairdraw.js";
import { newWitness } from "../log.js";
import { house, inLongRun, inspect, open, text } from "./browser.js";
import { serve } from "./jar.js";
import { fillIn, KEY, ORGANISERS, press } from "./organiser.js";

let witnessIsUp = true;

async function serveWithWitness() {
  const { vkey, cosign } = newWitness();
  const witness = createServer(async (request, response) => {
    const note = await bodyOf(request);
    const line = cosign(note, Math.floor(Date.now() / 1000)).slice(note.length);
    response.writeHead(witnessIsUp ? 200 : 500).end(line);
  });
  await once(witness.listen(0, "127.0.0.1"), "listening");
  const FAIRDRAW_WITNESSES = `${vkey}@http://127.0.0.1:${witness.address().port}`;
  const served = await serve({ variables: { ...ORGANISERS, FAIRDRAW_WITNESSES } });
  return { ...served, stop: () => served.stop().then(() => witness.close()) };
}

async function make(t, title, prepare) {
  const page = await open(t, `${house.url}/new`, { prepare });
  await fillIn(page, title);
  await press(page, "Review the raffle");
  await press(page, "Make the raffle");
  return page;
}

const client = () => new House({ url: house.url });
const size = async () => (await client().registers()).registers.at(-1).size;
const recordOf = async (page) => client().record((await text(page, "#link")).split("/").at(-1));

/** The game is made, but its create is refused and its record shows no registration. */
const halfMade = (status, json) => async (page) => {
  await page.route("**/games", (route) =>
    route.fetch().then(() => route.fulfill({ status, json })),
  );
  await page.route("**/games/*", async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      json: { ...(await response.json()), registration: undefined },
    });
  });
};

inLongRun(
  "the organiser's page and the register",
  () => {
    test("registers by default, asks a witness again, and shows a second raffle as a try", async (t) => {
      witnessIsUp = false;
      const page = await make(t, "Twice");
      assert.match(
        await text(page, "#registered"),
        /Anyone can find.*another try.*witness.example/s,
      );
      await page.reload();
      await page.locator("#registered").getByLabel("Your key").fill(KEY);
      await press(page, "Ask again");
      await page.getByText("still no answer").waitFor();
      await inspect(page, "new-witness");
      witnessIsUp = true;
      await press(page, "Ask again");
      await page.getByText("Not signed by").waitFor({ state: "detached" });
      const first = await recordOf(page);
      assert.deepEqual([first.registration.organiser, await size()], ["school", 1]);

      await page.goto(await text(await make(t, "Twice"), "#link"));
      await page.locator('#register[data-rivals="1"]').waitFor();
      assert.match(await text(page, "#register"), /by school.*named by the house/s);
      await page.click("#rivals a");
      await page.locator('#register[data-rivals="0"]').waitFor();
      assert.equal(page.url(), first.verifyUrl);
      await page.click("text=See the whole register");
      await page.locator('#state[data-state="checked"]', { hasText: "2 draws" }).waitFor();
    });

    test("finishes a registration after a reload, with no second raffle", async (t) => {
      const page = await make(t, "Half", halfMade(500, { code: "internal" }));
      await page.getByText("not answering just now").waitFor();
      const before = await size();
      await page.unroute("**/games");
      await page.reload();
      await page.getByText("key is needed to finish").waitFor();
      await page.fill("#key", KEY);
      await press(page, "Look again");
      await page.locator("#registered").waitFor();
      assert.deepEqual([(await recordOf(page)).terms, await size()], ["Half", before]);
    });

    test("gives the link of a raffle that can no longer be registered", async (t) => {
      const page = await make(t, "Late", halfMade(409, { code: "not-registered" }));
      await page.getByText("never finished").waitFor();
      const link = await text(page, "#link");
      await page.reload();
      assert.equal(await text(page, "#link"), link);
      assert.match(await text(page, "#done"), /never finished.*Do not make the raffle again/);
    });

    test("says that the site was restored, and can do without the register", async (t) => {
      const json = { code: "unavailable", field: "register", detail: "POST /register" };
      const refuse = (route) =>
        route.fulfill({ status: 503, json, headers: { "retry-after": "60" } });
      const page = await make(t, "Restored", (each) => each.route("**/games", refuse));
      await page.getByText("restored from a backup").waitFor();
      await page.unroute("**/games");
      await press(page, "Go back");
      await page.uncheck("#register");
      await press(page, "Review the raffle");
      assert.match(await text(page, "#review"), /will not be in the register/);
      await press(page, "Make the raffle");
      assert.equal((await recordOf(page)).registration, undefined);
    });
  },
  serveWithWitness,
);
