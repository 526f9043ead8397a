import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { Linter } from "eslint";
import ts from "typescript";

const FILES = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".ts"));
const source = (file) => readFileSync(join("src", file), "utf8");

// Imports of types count too, though the bundler never sees them.
const importsOf = (file) =>
  ts
    .preProcessFile(source(file))
    .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/js$/, "ts")));

/** The globals that a file uses beyond the language's own, and its uses of the clock and of chance. */
function outsideOf(file) {
  const { outputText } = ts.transpileModule(source(file), {
    compilerOptions: { target: "es2022", module: "preserve", removeComments: true },
  });
  const rules = {
    "no-undef": ["error", { typeof: true }],
    "no-restricted-globals": ["error", "Date", "Intl", "globalThis"],
    "no-restricted-properties": ["error", { object: "Math", property: "random" }],
  };
  return new Linter()
    .verify(outputText, { rules })
    .map(({ message }) => /'(.+?)'/.exec(message)[1]);
}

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
    ...[
      "types.ts",
      "fields",
      "tlog",
      "draws",
      "protocol",
      "reading",
      "pasted",
      "files",
      "chains",
      ".",
    ],
    ...["names", "memory", "register", "judging", "client", "fairdraw.ts", "site", "ui", "pages"],
  ];
  const rank = (file) => order.indexOf(order.includes(file) ? file : dirname(file).split("/")[0]);
  for (const file of FILES) {
    assert.notEqual(rank(file), -1, file);
    for (const next of importsOf(file)) assert.ok(rank(next) <= rank(file), `${file} → ${next}`);
  }
});

test("judging and reading a register, and all that they import, use no browser, storage, network or clock", () => {
  const reached = new Set(FILES.filter((file) => /^(judging|register)\//.test(file)));
  for (const file of reached) importsOf(file).forEach((next) => reached.add(next));
  assert.ok(reached.has("memory/memory.ts"));
  const isPure = (name) => ["TextDecoder", "TextEncoder", "atob", "require"].includes(name);
  for (const file of reached)
    assert.deepEqual(
      outsideOf(file).filter((name) => !isPure(name)),
      [],
      file,
    );
  assert.deepEqual([...new Set(outsideOf("ui/countdown.ts"))], ["Date", "setTimeout"]);
});

test("the pages store through one file, and fetch through one", () => {
  // The table is an example of somebody else's client, and has its own of both.
  const using = (pattern) => FILES.filter((file) => pattern.test(source(file))).sort();
  assert.deepEqual(using(/\b(localStorage|sessionStorage|indexedDB)\b/), [
    "memory/browser.ts",
    "pages/table/seat.ts",
  ]);
  assert.deepEqual(using(/\bfetch\(/), [
    "client/connection.ts",
    "pages/table/call.ts",
    "site/request.ts",
  ]);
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
      !/(classic|joint|series|bet|crash)\.ts$/.test(file) &&
      (/\w\.kind\b/.test(source(file)) ||
        importsOf(file).some((next) => /(classic|joint|series|bet|crash)\.ts$/.test(next))),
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
