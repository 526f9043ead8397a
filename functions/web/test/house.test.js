// House, against servers that fail in each way.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { FairdrawError, House } from "../dist/fairdraw.js";
import { signJoint, signSeries } from "./house.js";
import { loopback } from "./loopback.js";

const operatorKey = "fdk_never-to-be-seen";
const SERIES = { scheme: "series" };
const created = ({ json: { gameId } }) => [
  201,
  signSeries({
    gameId,
    revealBy: 86_401,
    closesAt: 82_801,
    verifyUrl: `https://a.example/verify/${gameId}`,
  }).receipt,
];
const problem = (status, code, more, headers) => () => [
  status,
  { code, detail: code, ...more },
  headers,
];

/** Each answer serves one request, and the last all the rest. */
async function houseThat(t, answers, options) {
  const { url, requests } = await loopback(t, (...exchange) =>
    (answers[requests.length - 1] ?? answers.at(-1))(...exchange),
  );
  return { house: new House({ url: `${url}/`, operatorKey, ...options }), requests };
}

async function failure(promise) {
  const error = await promise.then(assert.fail, (thrown) => thrown);
  assert.ok(error instanceof FairdrawError, inspect(error));
  assert.doesNotMatch(inspect(error, { showHidden: true, depth: 9 }), /never-to-be-seen/);
  return error;
}

test("an id that is picked begins with the name in an organiser's key", async (t) => {
  const prefixes = { " pta2.fdk_a.b\n": "pta2-", "PTA.key": "", "a.key": "", "my-pta.key": "" };
  for (const [key, prefix] of Object.entries(prefixes)) {
    const { house } = await houseThat(t, [created], { operatorKey: key });
    assert.match((await house.create(SERIES)).gameId, new RegExp(`^${prefix}[0-9a-f]{32}$`));
  }
});

describe("a call", { concurrency: true }, () => {
  const passing = {
    "a 429": () => [429, { message: "Too Many Requests" }],
    "a 503": problem(503, "unavailable"),
    "a gateway's time-out": () => [504, "<html>"],
    "a lost connection": (_, response) => response.destroy(),
    "a reply that breaks off": (_, response) =>
      response.writeHead(201, { "content-length": 99 }).write("{", () => response.destroy()),
    "a reply that never ends": (_, response) => response.write("{"),
  };
  for (const [name, fault] of Object.entries(passing)) {
    test(`is repeated as it was after ${name}`, async (t) => {
      const { house, requests } = await houseThat(t, [fault, created], { timeoutMs: 1500 });
      const { gameId } = await house.create(SERIES);
      assert.match(gameId, /^[0-9a-f]{32}$/);
      assert.deepEqual(
        requests.map(({ json }) => json),
        Array(2).fill({ scheme: "series", gameId }),
      );
      assert.notEqual((await house.create(SERIES)).gameId, gameId);
    });
  }

  test("waits for Retry-After, in seconds or as a date", async (t) => {
    const date = Math.ceil(Date.now() / 1000 + 3) * 1000;
    const after = (value) => problem(503, "unavailable", {}, { "retry-after": value });
    const answers = [after("1"), after(new Date(date).toUTCString()), created];
    const { house, requests } = await houseThat(t, answers);
    await house.create(SERIES);
    assert.ok(requests[1].at - requests[0].at >= 1000);
    assert.ok(requests[2].at >= date);
  });

  test("gives up after its attempts, or when told to wait too long, and names the game", async (t) => {
    const down = await houseThat(t, [problem(503, "unavailable")], { attempts: 3 });
    const { code, status, gameId } = await failure(down.house.create(SERIES));
    assert.deepEqual([code, status, gameId], ["unavailable", 503, down.requests[0].json.gameId]);
    assert.equal(down.requests.length, 3);

    const busy = await houseThat(t, [() => [429, "", { "retry-after": "3600" }]]);
    assert.equal((await failure(busy.house.keys())).code, "throttled");
    assert.equal(busy.requests.length, 1);

    const silent = await houseThat(t, [() => undefined], { attempts: 1, timeoutMs: 50 });
    assert.equal((await failure(silent.house.keys())).code, "unreachable");
  });

  test("throws any other problem at once, with its fields", async (t) => {
    const nonce = problem(409, "wrong-nonce", { field: "nonce", playCount: 7 });
    const { house, requests } = await houseThat(t, [nonce, problem(500, "internal")]);
    assert.deepEqual(
      { ...(await failure(house.plays("s", {}))) },
      {
        name: "FairdrawError",
        code: "wrong-nonce",
        field: "nonce",
        status: 409,
        playCount: 7,
        gameId: "s",
      },
    );
    assert.equal((await failure(house.reveal("s"))).code, "internal");
    assert.equal(requests.length, 2);
  });

  test("takes gzip, up to the size of the longest round", async (t) => {
    const packed = (bytes) => (_, response) =>
      response
        .writeHead(200, { "content-encoding": "gzip" })
        .end(gzipSync('{"gameId": "g"}'.padEnd(bytes)));
    const { house, requests } = await houseThat(t, [packed(8 << 20), packed((8 << 20) + 1)], {
      attempts: 1,
    });
    assert.deepEqual(await house.record("g"), { gameId: "g" });
    assert.match(requests[0].headers["accept-encoding"], /gzip/);
    assert.match((await failure(house.record("g"))).message, /too long/);
  });

  test("refuses a reply that is not the API's, or is another game's", async (t) => {
    const answers = [
      [200, "<html>"],
      [200, []],
      [404, { message: "?" }],
      [200, { gameId: "h" }],
    ];
    const { house } = await houseThat(
      t,
      answers.map((answer) => () => answer),
    );
    for (const [status] of answers) {
      const error = await failure(house.record("g"));
      assert.deepEqual([error.code, error.status], ["bad-reply", status]);
    }
  });
});

describe("the operator key", { concurrency: true }, () => {
  test("follows no redirect", async (t) => {
    const elsewhere = await loopback(t, created);
    for (const status of [301, 302, 303, 307, 308]) {
      const { house } = await houseThat(t, [() => [status, "", { location: elsewhere.url }]]);
      assert.equal((await failure(house.create(SERIES))).code, "redirected");
    }
    assert.deepEqual(elsewhere.requests, []);
  });

  test("is in no error and no dump of the client", async (t) => {
    const echo = ({ headers: { authorization: key } }) => [
      400,
      { code: key, detail: key, field: key },
    ];
    const { house } = await houseThat(t, [echo]);
    assert.equal((await failure(house.reveal("g"))).message, "Bearer [key]");
    assert.doesNotMatch(inspect(house, { showHidden: true }) + JSON.stringify(house), /never/);
    for (const options of [
      { url: operatorKey },
      { url: `http://me:${operatorKey}@127.0.0.1` },
      { url: "http://127.0.0.1", operatorKey: `${operatorKey}\nx` },
      { url: "http://127.0.0.1", operatorkey: operatorKey },
    ]) {
      const error = await failure(Promise.resolve().then(() => new House(options)));
      assert.equal(error.code, "invalid-field");
    }
  });

  test("goes only to the operator's routes, without the line break of its file", async (t) => {
    const ok = () => [200, { gameId: "g" }];
    const { house, requests } = await houseThat(t, [created, ok], {
      operatorKey: `${operatorKey}\n`,
    });
    await house.create({ ...SERIES, gameId: "g" });
    for (const method of ["plays", "outcome", "reveal", "record", "seed", "beacon", "verdict"])
      await house[method]("g", {});
    await Promise.all([house.verify({}), house.keys(), house.openapi()]);
    assert.deepEqual(
      requests
        .filter(({ headers }) => headers.authorization)
        .map(({ path, headers }) => [path, headers.authorization]),
      ["", "/g/plays", "/g/outcome", "/g/reveal"].map((path) => [
        `/games${path}`,
        `Bearer ${operatorKey}`,
      ]),
    );
  });

  test("cannot be steered to another route by a game's id", async (t) => {
    const { house, requests } = await houseThat(t, [created]);
    for (const gameId of ["other/reveal?", "..", "", undefined])
      assert.equal((await failure(house.plays(gameId, {}))).field, "gameId");
    assert.deepEqual(requests, []);
  });
});

test("a joint game with players closes halfway, unless its request says otherwise", async (t) => {
  const { house, requests } = await houseThat(t, [problem(409, "game-exists")]);
  const players = { scheme: "joint", chambers: 6, playerHashes: ["a"] };
  for (const [request, closeWithin] of [
    [players, 43_200],
    [{ ...players, revealWithin: 61 }, 31],
    [{ ...players, revealWithin: 2 }, 1],
    [{ ...players, revealWithin: 1 }, undefined],
    [{ ...players, closeWithin: 5 }, 5],
    [{ ...players, closeWithin: null }, undefined],
    [{ ...players, drawIn: 60, closeWithin: 30 }, 30],
    [{ ...players, drawIn: 60, closeWithin: null }, undefined],
    [{ ...players, playerHashes: [], drawIn: 60 }, undefined],
    [SERIES, undefined],
  ]) {
    await failure(house.create(Object.freeze(request)));
    assert.equal(requests.pop().json.closeWithin, closeWithin, JSON.stringify(request));
  }
  for (const beacon of [{ drawIn: 60 }, { drawAt: 4e9, revealWithin: 1 }])
    assert.equal((await failure(house.create({ ...players, ...beacon }))).field, "closeWithin");
  assert.deepEqual(requests, []);
});

test("a receipt's times count from its own timestamp, whatever this clock says", async (t) => {
  for (const timestamp of [1692803367, 1692803368, 1692803369, 4e9]) {
    const beaconRound = Math.ceil((timestamp + 60 - 1692803367) / 3) + 1;
    const revealBy = 1692803367 + 3 * (beaconRound - 1) + 86_400;
    const receipt = signJoint({
      timestamp,
      revealBy,
      beaconRound,
      verifyUrl: "http://[::1]:1/verify/g",
    });
    const { house } = await houseThat(t, [() => [200, receipt]]);
    const request = { scheme: "joint", gameId: "g", chambers: 6 };
    assert.deepEqual(await house.create({ ...request, drawIn: 60 }), receipt);
    assert.deepEqual(await house.create({ ...request, drawAt: timestamp + 60 }), receipt);
    for (const drawIn of [57, 63])
      assert.equal((await failure(house.create({ ...request, drawIn }))).field, "beaconRound");
  }
});

test("an amount is sent with every digit, or not at all", async (t) => {
  const { house, requests } = await houseThat(t, [problem(409, "game-exists")]);
  await failure(house.create({ chambers: 6, bets: [10n ** 21n + 1n, 5] }));
  assert.deepEqual(requests.pop().json.bets, ["1000000000000000000001", 5]);
  for (const wrong of [{ bets: [2 ** 60] }, { ...SERIES, closeWithin: NaN }])
    assert.equal((await failure(house.create(wrong))).code, "invalid-field");
  assert.deepEqual(requests, []);
});

test("a fetch with no stream will do", async (t) => {
  t.mock.method(globalThis, "fetch", async () => ({
    status: 200,
    headers: new Headers(),
    arrayBuffer: async () => new TextEncoder().encode('{"gameId": "g"}').buffer,
  }));
  assert.deepEqual(await new House({ url: "http://127.0.0.1:1" }).record("g"), { gameId: "g" });
});
