import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import ts from "typescript";

const FILES = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".ts"));
const source = (file) => readFileSync(join("src", file), "utf8");

// Imports of types count too, though the bundler never sees them.
const importsOf = (file) =>
  ts
    .preProcessFile(source(file))
    .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/js$/, "ts")));

test("no files import each other, however indirectly", () => {
  const clear = new Set();
  const visit = (file, path) => {
    assert.ok(!path.includes(file), [...path, file].join(" → "));
    if (!clear.has(file)) importsOf(file).forEach((next) => visit(next, [...path, file]));
    clear.add(file);
  };
  FILES.forEach((file) => visit(file, []));
  assert.ok(clear.size > 30);
});

test("imports point one way between folders", () => {
  const order = [
    ...["types.ts", "fields", "draws", "protocol", "reading", "pasted", "files", "."],
    ...["names", "memory", "judging", "client", "fairdraw.ts", "site", "ui", "pages"],
  ];
  const rank = (file) => order.indexOf(order.includes(file) ? file : dirname(file).split("/")[0]);
  for (const file of FILES) {
    assert.notEqual(rank(file), -1, file);
    for (const next of importsOf(file)) assert.ok(rank(next) <= rank(file), `${file} → ${next}`);
  }
});

test("each page is a folder that is built, and that no other page imports", () => {
  for (const name of readdirSync("src/pages")) {
    assert.ok(existsSync(`target/site/${name}.html`), `${name} is not in bundle.js`);
    const isOwn = (file) => file.startsWith(`pages/${name}/`);
    for (const file of FILES.filter((each) => !isOwn(each)))
      assert.deepEqual(importsOf(file).filter(isOwn), [], file);
  }
});

test("besides a scheme's own files, only one in each layer knows which scheme it has", () => {
  const knows = FILES.filter(
    (file) =>
      !/(classic|joint|series|bet)\.ts$/.test(file) &&
      (/\w\.kind\b/.test(source(file)) ||
        importsOf(file).some((next) => /(classic|joint|series|bet)\.ts$/.test(next))),
  );
  // checkReceipt is for joint games alone, the library exports Series, and House makes each scheme.
  assert.deepEqual(knows.sort(), [
    "client/created.ts",
    "fairdraw.ts",
    "judging/schemes/schemes.ts",
    "pages/verify/pictures/schemes.ts",
    "protocol/schemes.ts",
    "reading/round.ts",
    "receipt.ts",
  ]);
});
