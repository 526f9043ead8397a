import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.js";

const { Pace } = await importSource("site/pace.ts");
const crowd = (each) => Array.from({ length: 5000 }, () => each(new Pace()));

test("no second after the draw has more than a seventh of the tabs", () => {
  const seconds = crowd((pace) => {
    const { wait, spread } = pace.next({ drawsAt: 200 }, 0);
    assert.equal(wait, 200_000);
    return Math.floor(spread / 1000);
  });
  for (let second = 0; second < 10; second++)
    assert.ok(seconds.filter((each) => each === second).length < 714);
  assert.equal(Math.max(...seconds), 9);
});

test("a far draw is asked about every four or five minutes", () => {
  const waits = crowd((pace) => pace.next({ drawsAt: 3600 }, 0).wait);
  assert.ok(Math.min(...waits) >= 240_000 && Math.max(...waits) <= 300_000);
  assert.ok(new Set(waits.map(Math.round)).size > 4000);
});

test("a busy site is given twice as long each time, up to a minute, and what it asks for", () => {
  const pace = new Pace();
  const isWithin = (retryAfter, least, most) => {
    const { wait } = pace.next({ retryAfter }, 0);
    assert.ok(wait >= least * 1000 && wait <= most * 1000, String(wait));
  };
  for (const most of [4, 8, 16, 32, 60, 60]) isWithin(0, most / 2, most);
  isWithin(undefined, 1, 1.5);
  isWithin(20_000, 22, 24);
  isWithin(1e12, 304, 308);
});
