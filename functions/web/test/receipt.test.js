import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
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
};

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
  })) {
    await assertProblem(new RegExp(`in its ${name}`), receipt, { expect: { [name]: value } });
  }
});

test("the beacon must still be to come by the player's own clock", async (t) => {
  const due = 1692803367 + 3 * 999;
  const beaconGame = signJoint({ timestamp: due - 60, beaconRound: 1000 });
  t.mock.timers.enable({ apis: ["Date"], now: (due - 1) * 1000 });
  assert.equal((await checkReceipt(beaconGame, { trustedKeyIds: ownKeyIds })).ok, true);
  t.mock.timers.setTime(due * 1000);
  assert.match(
    (await checkReceipt(beaconGame, { trustedKeyIds: ownKeyIds })).problems[0],
    /already due/,
  );
});
