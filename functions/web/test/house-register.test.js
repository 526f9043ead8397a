// House and a site's register.
import assert from "node:assert/strict";
import { test } from "node:test";
import { House } from "../dist/fairdraw.js";
import { BEACON_GAME, DUE, HOUSE_SEED } from "./chain.js";
import { register, signJoint } from "./house.js";
import { Log, served } from "./log.js";
import { loopback } from "./loopback.js";

const OPEN = { scheme: "joint", chambers: 6, open: true, drawAt: DUE, revealWithin: 600 };

test("a receipt must be registered as it was asked, and to whom", async (t) => {
  let given;
  const { url } = await loopback(t, ({ json: { gameId } }) => {
    const verifyUrl = `https://a.example/verify/${gameId}`;
    const game = signJoint({ ...BEACON_GAME, gameId, houseSeed: HOUSE_SEED, verifyUrl });
    return [201, given ? register(new Log(), game, given.organiser) : game];
  });
  const [ACME, yes] = [{ organiser: "acme" }, { register: true }];
  for (const [operatorKey, asked, registration, outcome] of [
    ["key", yes, {}, /^[0-9a-f]{32}$/],
    ["key", { ...yes, ...ACME }, ACME, /^acme-/],
    ["acme.key", yes, ACME, /^acme-/],
    ["acme.key", yes, {}, /^acme-/],
    ["key", yes, undefined, /^bad-reply registration$/],
    ["key", {}, {}, /^bad-reply registration$/],
    ["key", yes, ACME, /^bad-reply registration.organiser$/],
    ["pta.key", yes, ACME, /^bad-reply registration.organiser$/],
    ["key", { ...yes, ...ACME }, {}, /^bad-reply registration.organiser$/],
    ["acme.key", { ...yes, organiser: "pta" }, ACME, /^bad-reply registration.organiser$/],
  ]) {
    given = registration;
    const created = await new House({ url, operatorKey }).create({ ...OPEN, ...asked }).then(
      ({ gameId }) => gameId,
      ({ code, field }) => `${code} ${field}`,
    );
    assert.match(created, outcome);
  }
});

test("a register's files come as they are served, and no id or path leads elsewhere", async (t) => {
  const log = new Log(["a", "b"]);
  const { url, requests } = await loopback(t, ({ path }, response) => {
    const body = served([log], path.slice(1));
    return body ? response.end(body) : [404, { code: "not-found", detail: "None." }];
  });
  const house = new House({ url, operatorKey: "key" });
  const [{ id }] = (await house.registers()).registers;
  assert.equal(await house.checkpoint(id), log.checkpoint());
  assert.deepEqual(await house.tile(id, "0/000.p/2"), new Uint8Array(log.tile("0/000.p/2")));
  await assert.rejects(house.tile(id, "entries/000"), { code: "not-found", status: 404 });
  await assert.rejects(house.checkpoint("../games"), { code: "invalid-field", field: "id" });
  for (const path of ["../../../games", "0/000?", "0/000\n", "0/000/../001"])
    await assert.rejects(house.tile(id, path), { code: "invalid-field", field: "path" });
  assert.deepEqual(
    requests.map(({ headers }) => headers.authorization),
    Array(4).fill(undefined),
  );
});

test("a new register is asked for once, since a repeat would start another", async (t) => {
  const { url, requests } = await loopback(t, ({ json }) =>
    json.new ? [504, ""] : [200, { registers: [] }],
  );
  const house = new House({ url, operatorKey: "key" });
  assert.deepEqual(await house.startRegister(), { registers: [] });
  await assert.rejects(house.startRegister({ new: true }), { code: "unavailable" });
  await assert.rejects(house.startRegister({ fresh: true }), { code: "invalid-field" });
  assert.deepEqual(
    requests.map(({ json, headers }) => [json, headers.authorization]),
    [{}, { new: true }].map((json) => [json, "Bearer key"]),
  );
});
