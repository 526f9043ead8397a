// House.create, against the real `serve` and against a go-between that changes a request or a reply.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { House, newPlayerSeed } from "../../dist/fairdraw.js";
import { loopback } from "../loopback.js";
import { serve } from "./jar.js";

const { seed, hash } = newPlayerSeed();
const drawAt = Math.floor(Date.now() / 1000) + 7200;
const CLASSIC = { chambers: 6, bets: [5], terms: "A bicycle" };
const PLAYERS = { scheme: "joint", chambers: 6, playerHashes: [hash] };
const BEACON = {
  scheme: "joint",
  draws: [{ type: "raffle", entrants: ["Ana", "Bo"] }],
  drawIn: 7200,
};
const OPEN = { ...BEACON, open: true };
const SERIES = { scheme: "series" };

describe("a create", () => {
  let server, house;
  before(async () => {
    server = await serve();
    house = new House({ url: server.url, operatorKey: "test-key" });
  });
  after(() => server.stop());

  async function through(t, change) {
    const { url } = await loopback(t, async ({ json }) => [201, await change(json)]);
    return new House({ url, attempts: 1, timeoutMs: 10_000 });
  }

  test("takes the receipt of each form of request", async () => {
    for (const request of [
      {
        chambers: " 06",
        bets: ["007", "-0", 10n ** 25n],
        revealWithin: "60",
        terms: " é\r\n\ufffd😀 ",
      },
      { ...CLASSIC, scheme: null, terms: null, gameId: null, revealWithin: null, drawAt: null },
      { ...PLAYERS, chambers: "6", playerHashes: [` 0X${hash.toUpperCase()}`], revealWithin: "61" },
      { ...PLAYERS, closeWithin: null, open: false, terms: "", bets: [] },
      { ...PLAYERS, revealWithin: 1 },
      { ...PLAYERS, drawIn: "60", closeWithin: "30" },
      ...[0, 1, 2].map((more) => ({ ...OPEN, drawIn: null, drawAt: String(drawAt + more) })),
      { ...BEACON, playerHashes: [] },
      {
        ...BEACON,
        draws: [
          { type: "raffle", entrants: ["Zoë", "007"], tickets: [10n ** 29n, "02"], spares: "1" },
          { type: "integer", min: "-0", max: "05", count: null },
          { type: "weighted", weights: ["1", 0] },
          ...["sample", "lottery", "wheel"].map((type) => ({ type, of: "10" })),
          ...["dice", "limbo", "roulette", "plinko", "mines", "keno", "cards", "deck"].map(
            (type) => ({ type }),
          ),
        ],
      },
      ...[undefined, 2, 3, 7199, 7201, "7202"].map((revealWithin) => ({ ...SERIES, revealWithin })),
      { ...SERIES, closeWithin: "5" },
    ])
      assert.equal((await house.create(request)).status, "committed");
  });

  test("takes the record of a game that has gone on or ended since", async () => {
    const plays = { nonce: 0, clientSeed: "otter", plays: [{ type: "dice" }] };
    const closed = () => new Promise((resume) => setTimeout(resume, 1100));
    for (const [request, goOn, status] of [
      [CLASSIC, () => undefined, "revealed"],
      [PLAYERS, (gameId) => house.seed(gameId, seed), "revealed"],
      [{ ...PLAYERS, closeWithin: 1 }, closed, "void"],
      [SERIES, (gameId) => house.plays(gameId, plays), "revealed"],
    ]) {
      const { gameId } = await house.create(request);
      await goOn(gameId);
      assert.equal((await house.create({ ...request, gameId })).status, "committed");
      await house.reveal(gameId);
      assert.equal((await house.create({ ...request, gameId })).status, status);
    }
  });

  test("refuses a well signed receipt of any other request", async (t) => {
    for (const [field, request, other] of [
      ["gameId", CLASSIC, { gameId: "other" }],
      ["scheme", CLASSIC, { scheme: "series", chambers: null }],
      ["terms", CLASSIC, { terms: null }],
      ["terms", SERIES, { terms: "The house wins ties" }],
      ["bets", CLASSIC, { bets: [5, 5] }],
      ["chambers", CLASSIC, { chambers: 5 }],
      ["revealBy", CLASSIC, { revealWithin: 86_401 }],
      ["revealBy", OPEN, { revealWithin: 60 }],
      ["draws", PLAYERS, { chambers: 5 }],
      ["draws", OPEN, { draws: [{ ...OPEN.draws[0], tickets: [1, 2] }] }],
      ["playerHashes", PLAYERS, { playerHashes: [hash, newPlayerSeed().hash] }],
      ["playerHashes", OPEN, { open: false, playerHashes: [hash] }],
      ["beaconRound", PLAYERS, { drawIn: 60 }],
      ["beaconRound", { ...PLAYERS, drawIn: 60, closeWithin: 30 }, { drawIn: null }],
      ["beaconRound", OPEN, { drawIn: 7197 }],
      ["beaconRound", { ...OPEN, drawIn: null, drawAt }, { drawAt: drawAt + 3 }],
      ["houseSeed", OPEN, { open: false }],
      ["houseSeed", BEACON, { open: true }],
      ["closesAt", PLAYERS, { closeWithin: null }],
      ["closesAt", { ...PLAYERS, closeWithin: null }, { closeWithin: 5 }],
      ["closesAt", SERIES, { closeWithin: 86_399 }],
    ]) {
      const liar = await through(t, (json) => server.post("/games", { ...json, ...other }));
      await assert.rejects(liar.create(request), { code: "bad-reply", field, status: 201 });
    }
  });

  test("refuses a receipt with a broken signature or another link", async (t) => {
    const request = { ...BEACON, gameId: "linked" };
    const receipt = await house.create(request);
    const giving = async (reply) => (await through(t, () => reply)).create(request);
    for (const verifyUrl of [
      "https://games.example/prod/verify/linked",
      "http://[::1]:1/verify/verify/linked",
    ])
      assert.equal((await giving({ ...receipt, verifyUrl })).verifyUrl, verifyUrl);
    for (const verifyUrl of [
      undefined,
      ["https://a.example/verify/linked"],
      "https://a.example/verify/other",
      "https://a.example/verify/linked2",
      "https://a.example/verify/linked\n",
      "https://a.example/verify/other?/verify/linked",
      "https://a.example/verify/other#/verify/linked",
      "https://a.example/verify/other /verify/linked",
      "https://a.example@b.example/verify/linked",
      "https://b.example\\a.example/verify/linked",
      "https:////verify/linked",
      "javascript:1//verify/linked",
    ])
      await assert.rejects(giving({ ...receipt, verifyUrl }), {
        code: "bad-reply",
        field: "verifyUrl",
      });
    for (const signature of [undefined, (await house.create(BEACON)).signature])
      await assert.rejects(giving({ ...receipt, signature }), {
        code: "bad-reply",
        field: "signature",
      });
  });

  test("takes no word alone that a game with its secret shown has ended", async (t) => {
    const liar = await through(t, async (json) => ({
      ...(await server.post("/games", { ...json, open: true })),
      status: "revealed",
    }));
    await assert.rejects(liar.create(BEACON), { code: "bad-reply", field: "houseSeed" });
  });
});
