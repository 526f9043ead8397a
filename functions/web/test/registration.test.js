// The check `register`, beyond its vectors.
import assert from "node:assert/strict";
import { test } from "node:test";
import { verify } from "../dist/fairdraw.js";
import { BEACON_GAME, DUE } from "./chain.js";
import { register, signJoint, trustedKeyIds } from "./house.js";
import { Log, newWitness } from "./log.js";

const game = register(new Log(["a", "b"]), signJoint(BEACON_GAME), "acme");
const [one, two] = [newWitness("one"), newWitness("two")];
const withProof = (proof) => ({ ...game, registration: { ...game.registration, proof } });
const cosigned = (...all) =>
  withProof(all.reduce((note, [by, time]) => by.cosign(note, time), game.registration.proof));

test("witnesses count in the note's order, each with its first time before the beacon", async () => {
  const round = cosigned([one, DUE], [two, DUE - 1], [one, 7], [two, 5]);
  const witnesses = async (trustedWitnesses) =>
    (await verify(round, { trustedWitnesses })).registration.witnesses;
  const second = { key: two.vkey, time: DUE - 1 };
  assert.deepEqual(await witnesses(new Set([one.vkey, two.vkey])), [
    second,
    { key: one.vkey, time: 7 },
  ]);
  assert.deepEqual(await witnesses(two.vkey), [second]);
  assert.deepEqual(await witnesses(undefined), []);
});

test("a time past 2^53 - 1 fails, under a given witness alone", async () => {
  const round = cosigned([one, 5], [one, 2n ** 53n]);
  assert.equal((await verify(round, { trustedWitnesses: [one.vkey] })).verdict, "failed");
  assert.equal((await verify(round, { trustedWitnesses: [two.vkey] })).verdict, "pending");
});

test("a witness that is no witness's key is unreadable", async () => {
  for (const bad of [game.registration.register, "", 7]) {
    const { verdict, field } = await verify(game, { trustedWitnesses: [bad] });
    assert.deepEqual([verdict, field], ["unreadable", "trustedWitnesses"]);
  }
});

test("a proof's length is counted in code points", async () => {
  assert.equal((await verify(withProof("😀".repeat(65_536)))).verdict, "failed");
  assert.equal((await verify(withProof("a".repeat(65_537)))).field, "registration.proof");
});

test("a round that fails for any reason has no registration", async () => {
  const receipt = signJoint({ ...BEACON_GAME, terms: "Other" });
  const { verdict, registration, checks } = await verify(game, { trustedKeyIds, receipt });
  assert.deepEqual([verdict, registration], ["failed", undefined]);
  assert.deepEqual([checks.at(-1).name, checks.at(-1).result], ["register", "pass"]);
});
