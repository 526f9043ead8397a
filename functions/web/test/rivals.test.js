// Reading a register with no browser, from honest houses and from ones that cheat.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ROUND } from "./chain.js";
import { entry } from "./house.js";
import { Log, served } from "./log.js";
import { mutateText } from "./mutate.js";
import { COUNT } from "./packaged/chance.js";
import { importSource } from "./source.js";

const {
  Memory,
  entryText,
  Catalogue,
  readEntry,
  Search,
  MOST_READ,
  Scroll,
  readProof,
  LOG,
  readVkey,
} = await importSource([
  "memory/memory.ts",
  "protocol/entry.ts",
  "register/draws.ts",
  "register/entry.ts",
  "register/rivals.ts",
  "register/scroll.ts",
  "tlog/checkpoint.ts",
  "tlog/note.ts",
]);

const DAY = 28_800;
const draw = (gameId, more) =>
  entry({ gameId, organiser: "acme", title: "Fair", beaconRound: ROUND, ...more });
const filler = (count) =>
  Array.from({ length: count }, (_, i) => draw(`f${i}`, { organiser: "pta", beaconRound: 9 }));
const ids = (entries) => entries.map(({ gameId }) => gameId);
const siteOf = (logs, meddle) => async (path) => meddle?.(path) ?? served(logs, path) ?? 404;
const tiles = (reply) => (path) => (path.includes("/tile/") ? reply : undefined);

/** Each visit is a new page of one browser, on the entry at `index`, with its proof from then. */
function newBrowser(shelf = new Map(), root = "") {
  const search = (site, log, index = log.entries.length - 1) =>
    new Search(site, new Memory(shelf, root).registers, {
      ...readProof(log.proof(index, index + 1)),
      entry: readEntry(Buffer.from(log.entries[index])),
      register: readVkey(log.key.vkey, LOG),
    });
  return {
    search,
    visit: (logs, log, index, meddle) => search(siteOf(logs, meddle), log, index).readTo(4096),
    browse: (logs, meddle) =>
      new Catalogue(siteOf(logs, meddle), new Memory(shelf, root).registers).readTo(4096),
  };
}

test("a rival is earlier, the organiser's, and has the title or is within a day", async () => {
  const old = new Log([draw("title", { beaconRound: 9 })]);
  const log = new Log([
    draw("day", { title: "Other", beaconRound: ROUND + DAY }),
    draw("far", { title: "Other", beaconRound: ROUND - DAY - 1 }),
    draw("near", { organiser: "pta" }),
    draw("house", { organiser: "-", beaconRound: 9 }),
    draw("own"),
    draw("later"),
  ]);
  const found = await newBrowser().visit([old, log, new Log([draw("next")])], log, 4);
  assert.deepEqual(
    [found.gap, ids(found.rivals), ids(found.others), found.near, found.registers],
    [undefined, ["day", "title"], ["far"], 1, 3],
  );
  const untitled = new Log([draw("a", { title: "", beaconRound: 9 }), draw("b", { title: "" })]);
  assert.deepEqual((await newBrowser().visit([untitled], untitled)).rivals, []);
});

test("an entry that is there twice counts at its first place", async () => {
  const log = new Log(["a", "b", "a", "own", "c", "own"].map((id) => draw(id)));
  assert.deepEqual(ids((await newBrowser().visit([log], log)).rivals), ["b", "a"]);
  assert.deepEqual(ids((await newBrowser().browse([log])).draws), ["c", "own", "b", "a"]);
});

test("only an entry's own text is an entry, and any other leaves the answer unknown", async () => {
  const text = draw("a", { title: "Fête 😀" });
  const read = Array.from({ length: COUNT }, () => Buffer.from(mutateText(text)))
    .map((bytes) => [bytes, readEntry(bytes)])
    .filter(([, each]) => each);
  assert.ok(read.length > 0 && read.length < COUNT / 2);
  for (const [bytes, each] of read) assert.deepEqual(Buffer.from(entryText(each)), bytes);
  const odd = [
    { title: "Fair " },
    { entrants: "03" },
    { beaconRound: 2 ** 53 },
    { gameId: "../x" },
  ];
  for (const bytes of [...odd.map((more) => draw("a", more)), `\ufeff${text}`, Buffer.of(255)]) {
    const log = new Log([draw("first"), bytes, draw("own")]);
    assert.equal((await newBrowser().visit([log], log)).gap, "odd-entry");
    assert.equal((await newBrowser().visit([log], log, 0)).gap, undefined);
  }
});

test("4,096 entries are read unasked, and the rest when asked, even after an outage", async () => {
  const log = new Log([draw("first"), ...filler(4095), draw("a", { title: "" }), draw("own")]);
  assert.equal((await newBrowser().visit([log], log, 4096)).gap, undefined);
  let outage;
  const search = newBrowser().search(
    siteOf([log], () => outage),
    log,
  );
  const part = await search.readTo(4096);
  assert.deepEqual([part.gap, part.read, ids(part.rivals)], ["unread", 3841, ["a"]]);
  outage = 503;
  assert.equal((await search.readTo(Infinity)).gap, "unreachable");
  outage = undefined;
  const all = await search.readTo(Infinity);
  assert.deepEqual([all.gap, all.read, ids(all.rivals)], [undefined, 4097, ["a", "first"]]);
});

test("a house that hides an entry gets unknown, or is caught", async () => {
  const log = new Log([draw("try"), draw("own")]);
  const clean = log.fork([...filler(1), draw("own")]);
  const swap = (part) => (path) => (path.includes(part) ? served([clean], path) : undefined);
  const stranger = Buffer.from(new Log(log.entries).checkpoint());
  for (const [meddle, gap, how] of [
    [swap("entries"), "damaged"],
    [swap("tile"), "damaged"],
    [swap("register"), "broken", "fork"],
    [tiles(404), "missing"],
    [tiles(Buffer.alloc(300_000)), "damaged"],
    [(path) => (path.endsWith("checkpoint") ? stranger : undefined), "damaged"],
    ...["null", "<html>", '{"registers":[null]}'].map((list) => [
      () => Buffer.from(list),
      "damaged",
    ]),
  ]) {
    const found = await newBrowser().visit([log], log, 1, meddle);
    assert.deepEqual([found.gap, found.breach?.how], [gap, how]);
  }
});

test("a larger checkpoint that does not extend the kept one is an alarm for good", async () => {
  const log = new Log([draw("own"), draw("a")]);
  const fork = log.fork([draw("own"), ...filler(300)]);
  const browser = newBrowser();
  assert.equal((await browser.visit([log], log, 0)).gap, undefined);
  assert.equal((await browser.visit([fork], fork, 0, tiles(404))).gap, "missing");
  const checkpoints = [log.checkpoint(), fork.checkpoint()];
  const breach = { how: "fork", register: log.key.vkey, checkpoints };
  assert.deepEqual((await browser.visit([fork], fork, 0)).breach, breach);
  assert.deepEqual((await browser.visit([log], log, 0)).breach, breach);
  assert.deepEqual((await browser.browse([], () => 503)).breach, breach);
});

test("a checkpoint that could not be compared is kept, and catches a later fork", async () => {
  const log = new Log([...filler(1), draw("try"), draw("own")]);
  const fork = log.fork([...filler(2), draw("own")]);
  const browser = newBrowser();
  await browser.browse([log.fork(filler(1))]);
  assert.equal((await browser.visit([log], log, 2, () => 503)).gap, "unreachable");
  assert.equal((await browser.visit([fork], fork, 2)).breach?.how, "fork");
});

test("two sites on one origin are not held to each other's registers", async () => {
  const shelf = new Map();
  const [a, b] = ["a", "b"].map((id) => new Log([draw(id)]));
  for (const [root, log] of [
    ["/a", a],
    ["/b", b],
    ["/a", a],
  ]) {
    assert.equal((await newBrowser(shelf, root).visit([log], log)).gap, undefined);
  }
});

test("a smaller checkpoint is an alarm only if the kept one's tiles are gone or differ", async () => {
  const log = new Log([draw("own"), ...filler(4)]);
  const browser = newBrowser();
  await browser.visit([log.fork(log.entries.slice(0, 2))], log, 0);
  await browser.browse([log]);
  const stale = (path) =>
    path.endsWith("checkpoint") ? Buffer.from(log.checkpoint(3)) : undefined;
  const restored = log.fork(log.entries.slice(0, 3));
  const outcome = async (shown, meddle) => {
    const { gap, breach } = await browser.visit([shown], log, 0, meddle);
    return breach ? [breach.how, ...breach.checkpoints] : gap;
  };
  const shrunk = ["shrunk", log.checkpoint(), log.checkpoint(3)];
  assert.equal(await outcome(log, stale), undefined);
  for (const status of [0, 403, 429, 500, 503])
    assert.equal(await outcome(restored, tiles(status)), "unreachable");
  assert.deepEqual(await outcome(restored), shrunk);
  assert.deepEqual(await outcome(log.fork(log.entries.with(4, "x")), stale), shrunk);
  assert.equal(await outcome(log), undefined);
});

test("a register for each try shows the tries, or gets unknown", async () => {
  const [lost, won] = ["lost", "won"].map((id) => new Log([draw(id)]));
  assert.deepEqual(ids((await newBrowser().visit([lost, won], won)).rivals), ["lost"]);
  assert.equal((await newBrowser().visit([lost], won)).gap, "unlisted");
  for (const [first, then] of [
    [[lost], [won]],
    [
      [lost, won],
      [won, lost],
    ],
    [[won, lost], [won]],
    [[], [won]],
  ]) {
    const browser = newBrowser();
    await browser.visit(first, lost);
    assert.equal((await browser.visit(then, won)).gap, "relisted");
    assert.equal((await browser.browse(then)).gap, "relisted");
  }
});

test("a list that was only stale is forgiven, and one that was reordered is not", async () => {
  const [one, two] = ["one", "two"].map((id) => new Log([draw(id)]));
  const browser = newBrowser();
  const gaps = [];
  for (const logs of [[one], [one, two], [one], [one, two], [two, one], [one, two]])
    gaps.push((await browser.visit(logs, one)).gap);
  assert.deepEqual(gaps, [undefined, undefined, "relisted", undefined, "relisted", "relisted"]);
});

test("a cache's list from before the register began is asked for past the cache", async () => {
  const log = new Log([draw("one")]);
  const cache = (path) => (path === "register" ? served([], path) : undefined);
  const browser = newBrowser();
  assert.equal((await browser.visit([log], log, 0, cache)).gap, undefined);
  assert.equal((await browser.browse([log], cache)).gap, undefined);
});

test("one register that is not served does not hide the others' draws", async () => {
  const [one, two] = ["one", "two"].map((id) => new Log([draw(id)]));
  const meddle = (path) => (path.includes(one.key.id) ? 404 : undefined);
  const { gap, draws } = await newBrowser().browse([one, two, new Log()], meddle);
  assert.deepEqual([gap, ids(draws)], ["missing", ["two"]]);
  assert.equal((await newBrowser().visit([one, two], two, 0, meddle)).gap, "missing");
});

const skip = process.env.FAIRDRAW_THOROUGH === undefined && "runs under .ci/run";
test("a register with no end is read only so far", { skip }, async () => {
  const bundle = async () => Array(256).fill(Buffer.from(draw("a")));
  const scroll = new Scroll([{ tiles: { bundle }, end: 2 ** 52 }]);
  await scroll.readTo(Infinity);
  assert.deepEqual([scroll.isSpent, scroll.read], [true, MOST_READ - (MOST_READ % 256)]);
});
