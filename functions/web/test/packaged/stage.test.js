// A raffle on a whole screen, and its winners as a file.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import jsQR from "jsqr";
import { hiddenName, newPlayerSeed } from "../../dist/fairdraw.js";
import { drawn, DUE } from "../chain.js";
import { signJoint } from "../house.js";
import {
  answerWith,
  asFile,
  assertFirstScreen,
  download,
  earned,
  house,
  inLongRun,
  inspect,
  open,
  openAt,
  openRaffle,
  paste,
  savedCopy,
  shows,
  signed,
  text,
} from "./browser.js";
import { JAR, JAVA } from "./jar.js";

const NAMES = ["Ana Lee", "Bo Jensen", "Chidi Okafor", "Dara Byrne", "Zoë Martin", "Farah Khan"];
const PRIZES = [
  { name: "A mountain bike" },
  { name: "Family cinema pass" },
  { name: "Book token", count: 2 },
];
const raffle = (draw, terms = "Hillside School winter raffle\nOne prize each.") =>
  openRaffle(draw, { timestamp: DUE - 86_400, terms });

/** A finished raffle with no beacon, which the command line can check too. */
function finished(draw, sign = signed) {
  const { seed, hash } = newPlayerSeed();
  const houseSeed = "0".repeat(64);
  const receipt = sign({ houseSeed, playerHashes: [hash], draws: [{ type: "raffle", ...draw }] });
  return { ...receipt, houseSeed, playerSeeds: [seed] };
}

// A window in full screen cannot be given another size.
const noFullScreen = (page) =>
  page.addInitScript(() => Object.defineProperty(document, "fullscreenEnabled", { value: false }));
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const scene = (page, name) => page.locator(`#stage[data-scene=${name}]`).waitFor();
const onStage = (page) => page.locator("#stage :is(.huge, .called b) bdi").allTextContents();
const onPage = (page) => page.locator(".entrants .who bdi").allTextContents();

/** Also photographs it at a projector's size, where nothing may need scrolling to. */
async function inspectStage(page, name) {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await inspect(page, name);
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.screenshot({ path: `target/screenshots/${name}-1280.png` });
  const hidden = await page
    .locator("#stage, #stage-scene, #stage-verdict")
    .evaluateAll((parts) =>
      parts.filter((part) => part.scrollHeight > part.clientHeight + 1).map(({ id }) => id),
    );
  assert.deepEqual(hidden, [], name);
}

/** What another library reads in the code on the screen. */
async function scanned(page) {
  const pixels = await page.locator(".qr").evaluate(async (code) => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(code))}`;
    await image.decode();
    const canvas = new OffscreenCanvas(180, 180).getContext("2d");
    canvas.drawImage(image, 0, 0, 180, 180);
    return [...canvas.getImageData(0, 0, 180, 180).data];
  });
  return jsQR(Uint8ClampedArray.from(pixels), 180, 180)?.data;
}

function folder(t) {
  const path = mkdtempSync(join(tmpdir(), "fairdraw-winners-"));
  t.after(() => rmSync(path, { recursive: true }));
  return {
    path: (name) => join(path, name),
    write: (name, content) => writeFileSync(join(path, name), content),
    run: (...args) =>
      spawnSync(JAVA, ["-XX:TieredStopAtLevel=1", "-jar", JAR, ...args], {
        cwd: path,
        encoding: "utf8",
      }),
  };
}

inLongRun("the stage and the winners' file", () => {
  test("counts down, then reveals a verified draw with the first prize last", async (t) => {
    const receipt = raffle({ entrants: NAMES, prizes: PRIZES, count: 4, spares: 1 });
    const page = await openAt(t, receipt, DUE - 754, noFullScreen);
    await shows(page, "pending");
    await assertFirstScreen(page);
    assert.ok(await page.isHidden("#winners"));
    await press(page, "Show it full screen");
    assert.equal(await text(page, "#stage-title"), "Hillside School winter raffle");
    assert.equal(await page.getByRole("timer").innerText(), "in 12 min 34 s");
    assert.equal(await text(page, "#stage-link p"), page.url());
    await page.keyboard.press("Space");
    await inspectStage(page, "stage-waiting");
    assert.equal(await scanned(page), page.url());

    await answerWith(page, drawn(receipt));
    await page.clock.setFixedTime((DUE + 5) * 1000);
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    await scene(page, "ready");
    assert.equal(await page.getAttribute("#stage .banner", "data-earned"), await earned(page));
    assert.equal(await text(page, "#stage .banner h2"), await page.textContent("#verdict h2"));
    assert.deepEqual(await onStage(page), []);

    const order = await onPage(page);
    await page.keyboard.press("Space");
    assert.deepEqual(await onStage(page), order.slice(3, 4));
    await press(page, "Next winner");
    await page.keyboard.press("Space");
    assert.deepEqual(await onStage(page), order.slice(1, 4));
    assert.ok(!(await page.textContent("#stage")).includes(order[0]));
    assert.match(await text(page, ".spotlight"), /Family cinema pass\s+No\. \d in the list/);
    await inspectStage(page, "stage-revealing");
    await page.keyboard.press("Space");
    await page.keyboard.press("Space");
    assert.deepEqual(await onStage(page), order.slice(0, 5));
    await inspectStage(page, "stage-done");

    const motion = () =>
      page.locator(".huge").evaluate((name) => getComputedStyle(name).animationName);
    assert.equal(await motion(), "none");
    await page.emulateMedia({ reducedMotion: "no-preference" });
    assert.equal(await motion(), "arrive");
    await page.keyboard.press("Escape");
    assert.equal(await page.evaluate(() => document.activeElement.id), "show-stage");
    await assertFirstScreen(page);
  });

  test("gives the same file as the command line, with every name as text", async (t) => {
    const marked = [
      "=1+1",
      "+44 20",
      "-x",
      "@bo",
      "007",
      "1".repeat(20),
      "'t Hart",
      "true",
      "May 5",
      "＝1",
    ];
    const entrants = [...marked, 'Zoë, "Z"', "a;=b", "😀 Mark99"];
    const round = finished({
      entrants,
      tickets: entrants.map((_, i) => (i === 0 ? "9".repeat(30) : i)),
      prizes: [{ name: "=Bike" }, { name: "Pen", count: 10 }],
      count: 11,
      spares: 2,
    });
    const page = await openAt(t, round);
    await shows(page, "verified");
    const { path, write, run } = folder(t);
    const csv = readFileSync(await download(page, "#winners", path("page.csv")), "utf8");
    assert.ok(
      csv.startsWith(
        `\ufeffplace,prize,name,tickets,number in the list\r\n1,"'=Bike","'=1+1","'${"9".repeat(30)}",1\r\n`,
      ),
    );
    for (const cell of [...marked.map((name) => `'${name}`), 'Zoë, ""Z""', "a;'=b", "😀 Mark99"])
      assert.ok(csv.includes(`,"${cell}",`), cell);
    assert.match(csv, /\r\n11,"Pen",.*\r\nspare 1,,.*\r\nspare 2,,.*\r\n$/);

    write("round.json", JSON.stringify(round));
    assert.equal(run("verify", "round.json", "--winners", "cli.csv").status, 3);
    assert.deepEqual(readFileSync(path("cli.csv")), readFileSync(path("page.csv")));

    write("list.json", JSON.stringify(entrants));
    const next = run("raffle", "list.json", "--exclude", "page.csv", "--dry-run");
    assert.match(next.stdout, /\b2 entrants/, next.stderr);
  });

  test("writes no file without one recomputed raffle, and overwrites no input", (t) => {
    const { path, write, run } = folder(t);
    const round = finished({ entrants: NAMES });
    write("round.json", JSON.stringify(round));
    write("other.json", JSON.stringify(finished({ entrants: NAMES.slice(1) })));
    write("failed.json", JSON.stringify({ ...round, houseSeed: "2".repeat(64) }));
    write("pending.json", JSON.stringify(raffle({ entrants: NAMES })));
    for (const [args, status, why] of [
      [["pending.json", "--winners", "w.csv"], 2, /not been drawn/],
      [["failed.json", "--winners", "w.csv"], 1, /verdict is failed/],
      [["round.json", "other.json", "--winners", "w.csv"], 2, /one at a time/],
      [["round.json", "--winners", "./round.json"], 2, /is an input/],
      [["round.json", "--winners", "other.json"], 2, /holds no winners/],
    ]) {
      const result = run("verify", ...args);
      assert.match(result.stderr, why);
      assert.equal(result.status, status);
      assert.ok(!existsSync(path("w.csv")));
    }
    assert.equal(readFileSync(path("round.json"), "utf8"), JSON.stringify(round));
  });

  test("names hidden winners from the private map, and keeps it out of a copy", async (t) => {
    const codes = NAMES.map((name) => hiddenName("g", name));
    const round = finished({ entrants: codes, count: 5, spares: 1 });
    const map = (names) =>
      `published as\tname\ttickets\n${names.map((name, i) => `"${codes[i]}"\t${name}\t1\n`).join("")}`;
    const page = await openAt(t, round, undefined, noFullScreen);
    await shows(page, "verified");
    const load = async (content, says) => {
      await page.setInputFiles("#names-file", asFile(content));
      await page.locator("#names-state", { hasText: says }).waitFor();
    };
    await load("Ana\nBo", "not the file");
    await load(map(["Mallory"]), "No name in that file");
    await load(map(NAMES.with(0, "Mallory")), "5 of the 6");
    assert.doesNotMatch(await page.textContent("main"), /Mallory/);
    await load(map(NAMES), "6 of the 6");
    const order = await onPage(page);
    assert.deepEqual(order.toSorted(), NAMES.toSorted());
    assert.equal(await text(page, ".winners li:first-child bdi"), order[0]);
    await inspect(page, "stage-tools");

    const { path, write, run } = folder(t);
    write("round.json", JSON.stringify(round));
    write("names.txt", map(NAMES));
    run("verify", "round.json", "--entrants", "names.txt", "--winners", "cli.csv");
    await download(page, "#winners", path("page.csv"));
    assert.deepEqual(readFileSync(path("cli.csv")), readFileSync(path("page.csv")));
    assert.match(readFileSync(path("cli.csv"), "utf8"), /Zoë Martin/);

    const copy = await savedCopy(t, page, "stage-copy");
    assert.doesNotMatch(readFileSync("target/stage-copy.html", "utf8"), /Okafor/);
    assert.doesNotMatch(await page.evaluate(() => JSON.stringify(localStorage)), /Okafor/);
    await press(copy, "Show it full screen");
    await scene(copy, "ready");
    assert.equal(await copy.locator(".qr").count(), 0);

    await press(page, "Show it full screen");
    await press(page, "Show the rest");
    assert.deepEqual(await onStage(page), order);
  });

  test("shows no winner of an unknown key's round, nor after an alarm", async (t) => {
    const page = await open(t, house.url);
    await paste(page, finished({ entrants: NAMES }, signJoint));
    await shows(page, "consistent");
    assert.ok(await page.isVisible("#winners"));
    await press(page, "Show it full screen");
    await page.waitForFunction(() => document.fullscreenElement !== null);
    await page.keyboard.press("Space");
    await scene(page, "withheld");
    assert.equal(await page.locator(".qr").count(), 0);
    await page.evaluate(() => document.exitFullscreen());
    await page.locator("#stage").waitFor({ state: "hidden" });

    const linked = await openAt(
      t,
      drawn(raffle({ entrants: NAMES, count: 3 })),
      DUE + 5,
      noFullScreen,
    );
    await press(linked, "Show it full screen");
    await press(linked, "Next winner");
    assert.equal(await linked.getAttribute("#stage .banner", "data-earned"), "signed");
    assert.equal(await text(linked, "#stage .next"), await linked.textContent("#verdict .next"));
    await linked.setInputFiles(
      "#receipt-file",
      asFile(JSON.stringify(raffle({ entrants: NAMES.slice(1) }))),
    );
    await scene(linked, "withheld");
    assert.deepEqual(await onStage(linked), []);
    assert.match(await text(linked, "#stage-verdict"), /Warning.*Failed/s);
    await inspectStage(linked, "stage-alarm");
    await press(linked, "Close");
    assert.ok(await linked.isHidden("#winners"));
  });

  test("shows many winners at once, in pages and as text", async (t) => {
    const entrants = Array.from({ length: 2000 }, (_, i) => `<img src=x> Entrant ${i}`);
    const round = drawn(raffle({ entrants, count: 1500 }, "<b>Big</b> draw\u202e"));
    const page = await openAt(t, round, DUE + 5, noFullScreen);
    await press(page, "Show it full screen");
    assert.equal(await page.textContent("#stage-title"), "<b>Big</b> drawU+202E");
    await press(page, "Show the rest");
    await press(page, "Next page");
    const order = await onPage(page);
    assert.deepEqual(await onStage(page), [order[0], ...order.slice(7, 13)]);
    assert.equal(await page.locator("img").count(), 0);
    await inspectStage(page, "stage-many");
  });
});
