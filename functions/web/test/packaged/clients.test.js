// House and Series, against the real `serve`.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, before, describe, test } from "node:test";
import { checkReceipt, House, newPlayerSeed, Series, verify } from "../../dist/fairdraw.js";
import { loopback } from "../loopback.js";
import { serve } from "./jar.js";

describe("the clients", () => {
  let server, house, trustedKeyIds;
  before(async () => {
    server = await serve();
    house = new House({ url: server.url, operatorKey: "test-key" });
    trustedKeyIds = (await house.keys()).keys.map(({ keyId }) => keyId);
  });
  after(() => server.stop());

  test("run the README's first example", () => {
    const [, example] = /```js\n(.*?)```/s.exec(readFileSync("../../README.md", "utf8"));
    const input = example
      .replace("http://127.0.0.1:8080", server.url)
      .replace("local-only", "test-key");
    const printed = execFileSync(process.execPath, ["--input-type=module"], {
      input,
      cwd: "../..",
    });
    assert.match(printed.toString(), /^verified \[( \[ \d+ \],?){3} \]\n$/);
  });

  test("play a joint game through each other route", async () => {
    const { seed, hash } = newPlayerSeed();
    const receipt = await house.create({
      scheme: "joint",
      chambers: 6,
      playerHashes: [hash],
      bets: [10n ** 25n],
    });
    const { gameId } = receipt;
    assert.equal(receipt.closesAt, receipt.timestamp + 43_200);
    assert.ok(
      (await checkReceipt(receipt, { trustedKeyIds, seed, expect: { bets: [10n ** 25n] } })).ok,
    );
    const { games, cursor } = await house.games({ limit: 1 });
    assert.deepEqual([games[0].gameId, games[0].awaiting, cursor], [gameId, [0], null]);
    assert.deepEqual(await house.health(), { status: "ok" });
    await assert.rejects(house.outcome(gameId), { code: "inputs-missing", status: 409 });
    await assert.rejects(house.beacon(gameId, "a".repeat(96)), { field: "signature" });
    assert.deepEqual((await new House({ url: server.url }).seed(gameId, seed)).awaiting, []);
    const { results } = await house.outcome(gameId);
    const round = await house.reveal(gameId);
    assert.deepEqual(await house.record(gameId), round);
    assert.deepEqual((await verify(round, { trustedKeyIds, receipt })).results, results);
    const utf16 = Buffer.from(JSON.stringify(round), "utf16le");
    assert.deepEqual((await house.verify(utf16)).results, results);
    assert.deepEqual((await house.verdict(gameId)).results, results);
    assert.ok((await house.openapi()).paths["/games"]);
  });

  test("lose no play and make none twice when every other reply is lost", async (t) => {
    const proxy = await loopback(t, async ({ path, json }, response) => {
      const reply = await server.post(path, json);
      return proxy.requests.length % 2 === 1 ? response.destroy() : [200, reply];
    });
    const flaky = new House({ url: proxy.url });
    const receipt = await flaky.create({ scheme: "series" });
    const series = await Series.start(receipt, { trustedKeyIds, clientSeed: "ötter" });
    const plays = [
      { type: "mines", count: 3, wager: "5 €" },
      { type: "weighted", weights: [1, 2] },
    ];
    await series.accept(await flaky.plays(receipt.gameId, series.next(plays)));
    const { verdict, results } = await series.finish(await flaky.reveal(receipt.gameId));
    assert.deepEqual(
      [verdict, results, proxy.requests.length],
      ["verified", series.receipt.shown, 6],
    );
  });

  test("save a receipt that the service's verifier reads too", async () => {
    const series = await Series.start(await house.create({ scheme: "series" }), { trustedKeyIds });
    const request = series.next([{ type: "dice" }]);
    assert.equal((await house.verify(series.receipt)).verdict, "pending");
    await series.accept(await house.plays(series.receipt.gameId, request));
    assert.equal((await house.verify(series.receipt)).verdict, "pending");
  });
});
