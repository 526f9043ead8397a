import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { beforeEach, mock, test } from "node:test";
import { checkReceipt, newPlayerSeed } from "../dist/fairdraw.js";
import { signJoint, trustedKeyIds as ownKeyIds } from "./house.js";
import { round, trustedKeyIds } from "./vectors.js";

const receipt = round("joint.json", "receipt before the reveal");
const seed = round("joint.json", "three draws, three players").playerSeeds[1];
const expect = {
  gameId: receipt.gameId,
  bets: [100, "250"],
  draws: receipt.draws,
  terms: "Table 7",
  playerHashes: receipt.playerHashes.map((hash) => hash.toUpperCase()),
  revealByAtMost: receipt.revealBy,
};

const setClock = (seconds) => mock.timers.setTime(seconds * 1000);
mock.timers.enable({ apis: ["Date"] });
beforeEach(() => setClock(receipt.timestamp));

async function assertProblem(pattern, input, options) {
  const { ok, problems } = await checkReceipt(input, { trustedKeyIds, seed, expect, ...options });
  assert.equal(ok, false);
  assert.match(problems.join(" "), pattern);
}

test("a new seed is fresh, and its hash is that of its hex text", () => {
  const { seed, hash } = newPlayerSeed();
  assert.match(seed, /^[0-9a-f]{64}$/);
  assert.notEqual(seed, newPlayerSeed().seed);
  assert.equal(hash, createHash("sha256").update(seed).digest("hex"));
});

test("the agreed game passes", async () => {
  assert.deepEqual(await checkReceipt(receipt, { trustedKeyIds, seed, expect }), {
    ok: true,
    problems: [],
  });
});

test("anything else is a reason to keep the seed", async () => {
  await assertProblem(/trusted key/, receipt, { trustedKeyIds: [] });
  await assertProblem(/signature does not match/, { ...receipt, revealBy: 1 });
  await assertProblem(/your seed's hash/, receipt, { seed: newPlayerSeed().seed });
  await assertProblem(/no seed of yours/, receipt, { seed: undefined });
  await assertProblem(/not a joint game/, round("classic.json", "receipt before the reveal"));
  await assertProblem(/already ended/, round("joint.json", "a seat withheld its seed"));
  await assertProblem(/not one valid JSON/, "{");
  await assertProblem(/bet is not a field/, receipt, { expect: { bet: [100] } });
  for (const [name, value] of Object.entries({
    gameId: "other",
    bets: [250, 100],
    draws: receipt.draws.slice(1),
    terms: "",
    playerHashes: receipt.playerHashes.toReversed(),
  })) {
    await assertProblem(new RegExp(`in its ${name}`), receipt, { expect: { [name]: value } });
  }
});

test("a misspelt option is refused, but verify's receipt is let through", async () => {
  await assertProblem(/^expected is not an option/, receipt, { expected: expect });
  assert.equal((await checkReceipt(receipt, { trustedKeyIds, seed, receipt })).ok, true);
});

test("a house cannot add a seat of its own or a later deadline", async () => {
  const { playerHashes, revealBy } = receipt;
  await assertProblem(/playerHashes/, receipt, { expect: { playerHashes: playerHashes.slice(1) } });
  await assertProblem(/later than/, receipt, { expect: { revealByAtMost: revealBy - 0.5 } });
  await assertProblem(/milliseconds/, receipt, { expect: { revealByAtMost: Date.now() } });
  for (const revealByAtMost of [new Date(), NaN, "soon"])
    await assertProblem(/unreadable. revealByAtMost/, receipt, { expect: { revealByAtMost } });
});

test("a receipt is refused from closesAt on, and from revealBy on", async () => {
  const closing = { ...receipt, closesAt: receipt.timestamp + 60 };
  for (const [input, deadline, problem] of [
    [closing, closing.closesAt, /has closed/],
    [receipt, receipt.revealBy, /overdue/],
  ]) {
    setClock(deadline - 1);
    assert.equal((await checkReceipt(JSON.stringify(input), { trustedKeyIds, seed })).ok, true);
    setClock(deadline);
    await assertProblem(problem, input);
  }
  await assertProblem(/closesAt must be/, { ...receipt, closesAt: "soon" });
});

test("the beacon must still be to come by the player's own clock", async () => {
  const due = 1692803367 + 3 * 999;
  const beaconGame = signJoint({ timestamp: due - 60, revealBy: due + 60, beaconRound: 1000 });
  setClock(due - 1);
  assert.equal((await checkReceipt(beaconGame, { trustedKeyIds: ownKeyIds })).ok, true);
  setClock(due);
  assert.match(
    (await checkReceipt(beaconGame, { trustedKeyIds: ownKeyIds })).problems[0],
    /already due/,
  );
});

test("the beacon may not be due after revealBy", async () => {
  const due = 1692803367 + 3 * 999;
  const problems = async (revealBy, beaconRound) => {
    const game = signJoint({ timestamp: due - 60, revealBy, beaconRound });
    const options = { trustedKeyIds: ownKeyIds, expect: { revealByAtMost: due } };
    return (await checkReceipt(game, options)).problems.join(" ");
  };
  setClock(due - 60);
  assert.equal(await problems(due, 1000), "");
  assert.match(await problems(due - 1, 1000), /due after revealBy/);
  assert.match(await problems(due, Number.MAX_SAFE_INTEGER), /due after revealBy/);
});
