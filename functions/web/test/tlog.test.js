// Notes, proofs and tiles, against a log that is built another way.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Log } from "./log.js";
import { mutateBytes, mutateText } from "./mutate.js";
import { COUNT, pick } from "./packaged/chance.js";
import { importSource } from "./source.js";

const {
  isCheckpointOf,
  readProof,
  LOG,
  readVkey,
  WITNESS,
  Mismatch,
  tilePath,
  Tiles,
  leafHash,
  rootFrom,
} = await importSource(["tlog/checkpoint.ts", "tlog/note.ts", "tlog/tiles.ts", "tlog/tree.ts"]);

const log = new Log(Array.from({ length: 600 }, (_, i) => `entry ${i}`));
const head = (size, of = log) => ({ size, root: of.root(0, size) });
const hex = (bytes) => bytes && Buffer.from(bytes).toString("hex");

test("a path leads to the root from its own place alone", () => {
  for (let size = 1; size <= 18; size++)
    for (let index = 0; index < size; index++) {
      const path = log.path(index, 0, size);
      const from = (at, hashes) =>
        hex(rootFrom(leafHash(Buffer.from(log.entries[index])), at, size, hashes));
      assert.equal(from(index, path), hex(log.root(0, size)));
      assert.notEqual(from(index + 1, path), hex(log.root(0, size)));
      assert.equal(from(index, [...path, log.root(0, 1)]), undefined);
    }
});

test("a vkey is read only as its own type, and as it was written", () => {
  const { vkey } = log.key;
  assert.equal(readVkey(vkey, LOG).name, log.key.name);
  assert.equal(readVkey(vkey, WITNESS), undefined);
  for (let i = 0; i < COUNT; i++) {
    const changed = mutateText(vkey);
    if (changed !== vkey) assert.equal(readVkey(changed, LOG), undefined, changed);
  }
});

test("a damaged proof proves nothing but what the whole one did", () => {
  const key = readVkey(log.key.vkey, LOG);
  const proven = (text) => {
    const { index, path, checkpoint } = readProof(text) ?? {};
    const root = checkpoint && rootFrom(log.root(5, 6), index, checkpoint.size, path);
    const holds = root && hex(root) === hex(checkpoint.root) && isCheckpointOf(key, checkpoint);
    return holds ? `${index} ${checkpoint.text}` : undefined;
  };
  const proof = log.proof(5, 13);
  const results = Array.from({ length: COUNT / 2 }, () => proven(mutateText(proof)));
  assert.match(proven(proof), /^5 house.*\n13\n/);
  assert.deepEqual(new Set(results), new Set([undefined, proven(proof)]));
});

test("a tile's path has its index in threes", () => {
  assert.deepEqual(
    [tilePath(0, 0, 256), tilePath(1, 1000, 17), tilePath("entries", 1234067, 256)],
    ["0/000", "1/x001/000.p/17", "entries/x001/x234/067"],
  );
});

test("tiles give each entry, and tell an earlier tree from a fork", async () => {
  const fork = log.fork(log.entries.with(0, "other"));
  const sizes = [0, 1, 2, 255, 256, 257, 512, 600];
  for (const size of sizes) {
    const tiles = await Tiles.open(head(size), async (path) => log.tile(path));
    const entries = [];
    while (entries.length < size) entries.push(...(await tiles.bundle(entries.length / 256)));
    assert.deepEqual(entries.map(String), log.entries.slice(0, size));
    for (const other of sizes) {
      assert.equal(await tiles.extends(head(other)), other <= size);
      assert.equal(await tiles.extends(head(other, fork)), other === 0);
    }
  }
});

test("no damaged tile or bundle is taken, and a cached one is asked for again", async () => {
  const paths = ["0/001.p/4", "1/000.p/1", "0/000", "entries/000", "entries/001.p/4"];
  const whole = new Map(paths.map((path) => [path, log.tile(path)]));
  const read = async (isDamaged) => {
    const tiles = await Tiles.open(head(260), async (path, fresh) =>
      isDamaged(path, fresh) ? mutateBytes(whole.get(path)) : whole.get(path),
    );
    return [await tiles.bundle(1), await tiles.extends(head(9)), await tiles.bundle(0)];
  };
  for (let i = 0; i < COUNT / 8; i++) {
    const damaged = pick(paths);
    await assert.rejects(
      read((path) => path === damaged),
      Mismatch,
    );
  }
  assert.deepEqual(await read((_, fresh) => !fresh), await read(() => false));
});
