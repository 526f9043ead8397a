// Series, against a loopback house that lies in each way that it can.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { House, Series, verify } from "../dist/fairdraw.js";
import { newKey, signJoint, signSeries, trustedKeyIds } from "./house.js";
import { loopback } from "./loopback.js";

const options = { trustedKeyIds };
const dice = (wager, count) => ({ type: "dice", wager, ...(count && { count }) });
const [A, B, C] = ["1 on under 50", "2 on over 50", "3 on under 10"].map((wager) => dice(wager));
const reloaded = (series) => Series.resume(JSON.stringify(series.receipt), options);
const failedChecks = ({ checks }) =>
  checks.filter(({ result }) => result === "fail").map(({ name, detail }) => `${name}: ${detail}`);

/** An honest house, until a test changes `books` or sets `lie` to rewrite its next reply. */
async function table(t) {
  const game = signSeries();
  const books = { clientSeed: "", plays: [], lie: undefined };
  const { url } = await loopback(t, ({ path, json }) => {
    if (path.endsWith("/reveal")) return [200, game.round(books.clientSeed, books.plays)];
    if (!json) return [200, game.record(books.clientSeed, books.plays)];
    books.clientSeed = json.clientSeed;
    books.plays = [...books.plays.slice(0, json.nonce), ...json.plays];
    const results = game.results(books.clientSeed, books.plays).slice(json.nonce);
    const reply = { gameId: "s", results, ...game.slip(books.clientSeed, books.plays) };
    const { lie } = books;
    books.lie = undefined;
    return [200, { ...reply, ...lie?.(reply) }];
  });
  const house = new House({ url });
  const series = await Series.start(game.receipt, options);
  const send = (...plays) => house.plays("s", series.next(plays));
  const play = async (...plays) => series.accept(await send(...plays));
  const finish = async () => (await reloaded(series)).finish(await house.reveal("s"));
  return { game, books, house, series, send, play, finish };
}

test("an honest series verifies, and any verifier takes what the player saved", async (t) => {
  const { game, books, house, series, play, finish } = await table(t);
  assert.equal((await verify(series.receipt, options)).verdict, "pending");
  await play(A);
  await play(B, C);
  const results = game.results(books.clientSeed, [A, B, C]);
  assert.match(books.clientSeed, /^[0-9a-f]{32}$/);
  assert.deepEqual(series.receipt.shown, results);
  assert.equal((await series.finish(await house.record("s"))).verdict, "pending");

  const verdict = await finish();
  assert.deepEqual([verdict.verdict, verdict.results], ["verified", results]);
  assert.deepEqual(
    verdict,
    await verify(await house.reveal("s"), { ...options, receipt: series.receipt }),
  );
  assert.equal((await series.finish("{")).verdict, "unreadable");
});

describe("start refuses", () => {
  const game = signSeries({ terms: "Dice" });
  const now = Math.floor(Date.now() / 1000);
  const cases = {
    "a stranger's key": [signSeries({}, newKey()).receipt, /trusted key/],
    "a receipt with no keys to trust": [game.receipt, /trusted key/, { trustedKeyIds: undefined }],
    "altered terms": [{ ...game.receipt, terms: "Other" }, /signature does not match/],
    "a series with plays": [game.record("the house's choice", [A]), /already has plays/],
    "an ended series": [game.round("", []), /already ended/],
    "a server seed that is out": [{ ...game.receipt, serverSeed: game.serverSeed }, /public/],
    "a closed series": [{ ...game.receipt, closesAt: now }, /has closed/],
    "an overdue series": [signSeries({ revealBy: now }).receipt, /overdue/],
    "a joint game": [signJoint({ beaconRound: 1e9 }), /not the receipt of a series/],
    "what is no receipt": ["<html>", /not one valid JSON/],
    "other terms than agreed": [game.receipt, /in its terms/, { expect: { terms: "Cards" } }],
    "another id": [game.receipt, /in its gameId/, { expect: { gameId: "t" } }],
    "other bets": [game.receipt, /in its bets/, { expect: { bets: [1] } }],
    "a late revealBy": [game.receipt, /later than/, { expect: { revealByAtMost: now } }],
    "a joint game's expectation": [game.receipt, /not a field/, { expect: { draws: [] } }],
    "a misspelt option": [game.receipt, /not an option/, { expected: {} }],
    "a client seed that the house would": [game.receipt, /white space/, { clientSeed: "otter " }],
  };
  for (const [name, [receipt, message, more]] of Object.entries(cases)) {
    test(name, () =>
      assert.rejects(Series.start(receipt, { ...options, ...more }), {
        name: "FairdrawError",
        message,
      }),
    );
  }
});

test("a house cannot plant the player's notes in its receipt", async () => {
  const unanswered = { nonce: 0, clientSeed: "known", plays: [B] };
  const planted = {
    chosenSeed: "known",
    chosen_seed: "known",
    unanswered,
    shown: [[1]],
    plays: [],
  };
  const series = await Series.start({ ...signSeries().receipt, ...planted }, options);
  assert.doesNotMatch(JSON.stringify(series.receipt), /known/);
  assert.deepEqual((await reloaded(series)).next([A]), series.next([A]));
  assert.notEqual(series.next([A]).clientSeed, "known");
});

test("until a slip comes, next gives the same request or throws, even after a reload", async (t) => {
  const { series, house } = await table(t);
  for (const wrong of [[], [{ type: "poker" }], [dice("a\nb")], Array(101).fill(A), A, undefined])
    assert.throws(() => series.next(wrong), { code: "invalid-field" });
  const plays = [{ ...A }];
  const request = structuredClone(series.next(plays));
  plays[0].wager = series.next([A]).plays[0].wager = series.receipt.unanswered.plays[0].wager = "x";

  for (const each of [series, await reloaded(series)]) {
    assert.deepEqual(each.next([{ ...A, count: 1 }]), request);
    for (const other of [[B], [A, A], [dice(A.wager, 2)]])
      assert.throws(() => each.next(other), { code: "unanswered" });
    await each.accept(await house.plays("s", request));
    assert.deepEqual(each.next([B]), { ...request, nonce: 1, plays: [B] });
  }
});

describe("accept refuses, and keeps waiting after, a reply with", () => {
  const lies = {
    "another wager": (game, seed) => game.slip(seed, [A, C]),
    "another draw": (game, seed) => game.slip(seed, [A, dice(B.wager, 2)]),
    "an earlier wager changed": (game, seed) => game.slip(seed, [C, B]),
    "a nonce skipped": (game, seed) => game.slip(seed, [A, C, B]),
    "the slip before": (game, seed) => game.slip(seed, [A]),
    "another client seed": (game) => ({ clientSeed: "mine", ...game.slip("mine", [A, B]) }),
    "another series' slip": (_, seed) => signSeries().slip(seed, [A, B]),
    "the right head under the wrong slip": (game, seed) => ({ slip: game.slip(seed, [A]).slip }),
    "the right slip beside the wrong head": (game, seed) => ({ head: game.slip(seed, [A]).head }),
    "the right slip beside the wrong count": () => ({ playCount: 3 }),
    "no slip": () => ({ slip: undefined }),
    "a result too many": () => ({ results: [[1], [2]] }),
    "a number too many": () => ({ results: [[1, 2]] }),
    "a result that is no number": () => ({ results: [["win"]] }),
  };
  for (const [name, lie] of Object.entries(lies)) {
    test(name, async (t) => {
      const { game, books, series, send, play } = await table(t);
      await play(A);
      books.lie = () => lie(game, books.clientSeed);
      const reply = await send(B);
      const before = series.receipt;
      await assert.rejects(series.accept(reply), { code: "bad-slip" });
      assert.deepEqual(series.receipt, before);
    });
  }
});

test("a reply may come twice, but not with another result", async (t) => {
  const { game, series, send } = await table(t);
  await assert.rejects(series.accept(game.slip(series.receipt.chosenSeed, [])), {
    code: "bad-slip",
  });
  const reply = await send(A);
  await series.accept(reply);
  await series.accept(JSON.stringify(reply));
  await assert.rejects(series.accept({ ...reply, results: [[-1]] }), { code: "changed-result" });
  assert.deepEqual(series.receipt.shown, reply.results);
});

test("a hand's results are noted as they come, and none is taken back", async (t) => {
  const { game, books, series, play, finish } = await table(t);
  books.lie = () => ({ results: undefined });
  await play(dice("a hand", 3));
  assert.deepEqual(series.receipt.shown, [null]);
  const [[first, second, third]] = game.results(books.clientSeed, books.plays);
  series.show(0, [first, second]);
  series.show(0, [first]);
  assert.throws(() => series.show(0, [first, second + 1, third]), { code: "changed-result" });
  assert.throws(() => series.show(1, [1]), { field: "nonce" });
  assert.throws(() => series.show(0, ["ace"]), { field: "results[0]" });
  assert.deepEqual(series.receipt.shown, [[first, second]]);
  assert.equal((await finish()).verdict, "verified");

  series.show(0, [first, second, third + 1]);
  assert.match(failedChecks(await finish()).join(), /^receipt: At nonce 0/);
});

describe("finish fails a round with", () => {
  const lies = {
    "a play added": [{ plays: [A, B, C] }, /did not ask for/],
    "a play dropped": [{ plays: [A] }, /fewer plays/],
    "a wager changed": [{ plays: [A, C] }, /not those on your saved slip/],
    "another client seed": [{ clientSeed: "mine" }, /client seed is not/],
    "another play in place of the unanswered one": [{ plays: [A, B, A] }, /did not ask/, [C]],
    "a play after the unanswered one": [{ plays: [A, B, C, C] }, /did not ask/, [C]],
    "a part of the unanswered request": [{ plays: [A, B, C] }, /did not ask/, [C, A]],
  };
  for (const [name, [cooked, reason, unanswered]] of Object.entries(lies)) {
    test(name, async (t) => {
      const { books, house, series, play, finish } = await table(t);
      await play(A, B);
      if (unanswered) series.next(unanswered);
      Object.assign(books, cooked);
      const verdict = await finish();
      assert.deepEqual([verdict.verdict, verdict.results], ["failed", undefined]);
      assert.match(verdict.summary, /do not rely/);
      assert.match(failedChecks(verdict).join(), reason);
      assert.equal(verdict.unanswered?.taken, unanswered && false);
      if (books.plays.length > 2)
        assert.equal((await series.finish(await house.record("s"))).verdict, "failed");
    });
  }

  test("a result other than the one shown", async (t) => {
    const { books, play, finish } = await table(t);
    books.lie = ({ results }) => ({ results: [[results[0][0] + 1]] });
    await play(A);
    assert.match(failedChecks(await finish()).join(), /At nonce 0 you were shown/);
  });

  test("the house's own seed or play, where the player has no slip at all", async (t) => {
    const { books, series, finish } = await table(t);
    Object.assign(books, { clientSeed: series.receipt.chosenSeed, plays: [A] });
    assert.match(failedChecks(await finish()).join(), /did not ask for/);
    series.next([A]);
    books.clientSeed = "mine";
    assert.match(failedChecks(await finish()).join(), /not the one that you chose/);
  });

  test("the unanswered request under a false slip", async (t) => {
    const { game, series } = await table(t);
    const { clientSeed } = series.next([A]);
    const { slip } = game.slip(clientSeed, [B]);
    const { verdict, unanswered } = await series.finish({ ...game.round(clientSeed, [A]), slip });
    assert.deepEqual([verdict, unanswered.taken], ["failed", false]);
  });

  test("another commitment under the same id", async (t) => {
    const { series } = await table(t);
    const request = series.next([A]);
    const verdict = await series.finish(signSeries().round(request.clientSeed, [A]));
    assert.match(failedChecks(verdict).join(), /not the game on your saved receipt/);
    assert.deepEqual(verdict.unanswered, { ...request, taken: false });
  });
});

for (const taken of [false, true]) {
  for (const before of [[], [A]]) {
    test(`a request ${taken ? "whose reply was lost" : "that was turned down"} at nonce ${before.length} is reported`, async (t) => {
      const { game, series, send, play, finish } = await table(t);
      if (before.length > 0) await play(...before);
      const request = series.next([B, C]);
      if (taken) await send(B, C);
      const { verdict, unanswered } = await finish();
      const results = game.results(request.clientSeed, [...before, B, C]).slice(-2);
      assert.deepEqual([verdict, unanswered], ["verified", { ...request, results, taken }]);
    });
  }
}

test("resume takes a closed series, but no damaged copy", async (t) => {
  const { series, play } = await table(t);
  await play(A);
  const { clientSeed } = series.next([B]);
  const saved = { ...series.receipt, closesAt: 1 };
  const once = { trustedKeyIds: trustedKeyIds.values(), clientSeed };
  const resumed = await Series.resume(saved, once);
  assert.deepEqual(resumed.receipt, saved);
  assert.equal((await resumed.finish(saved)).trusted, true);
  for (const damage of [
    { playCount: 2 },
    { clientSeed: "mine" },
    { shown: "none" },
    { unanswered: { ...saved.unanswered, nonce: 0 } },
    { unanswered: { ...saved.unanswered, clientSeed: "mine" } },
  ])
    await assert.rejects(Series.resume({ ...saved, ...damage }, options), { code: "bad-receipt" });
  for (const other of [{ trustedKeyIds: [] }, { ...options, clientSeed: "mine" }])
    await assert.rejects(Series.resume(saved, other), { code: "bad-receipt" });
});
