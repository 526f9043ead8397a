// The page's walk along crash games' chains.
import assert from "node:assert/strict";
import { test } from "node:test";
import { chainOf, sha256 } from "./sites.js";
import { importSource } from "./source.js";

const { follow, neighbours } = await importSource(["chains/follow.ts", "chains/neighbours.ts"]);

const hashes = chainOf(5000);
const link = (steps, hash = hashes[steps]) => ({ hash, steps, end: hashes[0], isRaw: false });
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

function walked(links, most) {
  const found = new Map();
  const decide = (each, answer) => {
    assert.ok(!found.has(each));
    found.set(each, answer);
  };
  const progress = [...follow(links, decide, most)];
  assert.ok(progress.every(({ done, total }) => done <= total));
  return { answers: links.map((each) => found.get(each)), steps: progress.at(-1)?.done ?? 0 };
}

test("a step hashes the hex text or the raw bytes", () => {
  const raw = chainOf(2100, { isRaw: true });
  const links = [true, false].map((isRaw) => ({
    hash: raw[2100],
    steps: 2100,
    end: raw[0],
    isRaw,
  }));
  assert.deepEqual(walked([...links, link(4001), link(4001, hashes[4000])]).answers, [
    true,
    false,
    true,
    false,
  ]);
});

test("one chain's games are walked once, in any order", () => {
  const links = range(4000, 5000)
    .reverse()
    .map((steps) => link(steps));
  assert.deepEqual(walked(links), { answers: links.map(() => true), steps: 5000 });
});

test("a false game fails alone, wherever it stands", () => {
  for (const forged of [4990, 4995, 5000]) {
    const numbers = range(4990, 5000);
    const { answers, steps } = walked(
      numbers.map((n) => link(n, n === forged ? sha256("") : undefined)),
    );
    assert.deepEqual(
      answers,
      numbers.map((n) => n !== forged),
    );
    assert.ok(steps <= 10_000, String(steps));
  }
});

test("games that are all on another chain cost two walks", () => {
  const other = chainOf(1000, { seed: "other" });
  const links = range(900, 1000).map((steps) => link(steps, other[steps]));
  assert.deepEqual(walked(links), { answers: links.map(() => false), steps: 1900 });
});

test("past an input's limit, a game neither passes nor fails", () => {
  const { answers, steps } = walked([link(100), link(5000), link(200)], 1000);
  assert.match(answers[1], /^This input's chains have over/);
  assert.deepEqual([answers[0], answers[2], steps], [true, true, 200]);
});

test("a game with no end is held to the nearest earlier one of its series", () => {
  const game = (number, series = "a", hash = hashes[number]) => ({ series, number, hash });
  const pairs = neighbours([game(9), game(7, "b"), game(2), game(2), game(9, "a", hashes[8])]);
  assert.deepEqual(
    pairs.map(({ earlier, later }) => [earlier.number, later.number]),
    [
      [2, 9],
      [9, 9],
    ],
  );
  assert.deepEqual(walked(pairs.map((pair) => pair.link)).answers, [true, false]);
});
