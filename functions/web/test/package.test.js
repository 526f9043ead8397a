import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

test("fairdraw.js is at most 70 KB gzipped", () => {
  assert.ok(gzipSync(readFileSync("dist/fairdraw.js")).length <= 70_000);
});

// Whatever the released types let a program pass is still taken, and each field is still given.
const RELEASED_USE = `
import type * as Now from "fairdraw";
import type * as Released from "./released.js";
type Takes<Old extends New, New> = [Old, New];
export type Kept = [
  Takes<Released.RoundInput, Now.RoundInput>,
  Takes<Released.Draw, Now.Draw>,
  Takes<Released.VerifyOptions, Now.VerifyOptions>,
  Takes<Released.ReceiptOptions, Now.ReceiptOptions>,
  Takes<keyof Released.VerifyOptions, keyof Now.VerifyOptions>,
  Takes<keyof Released.ReceiptOptions, keyof Now.ReceiptOptions>,
  Takes<Released.Verdict, Pick<Now.Verdict, keyof Released.Verdict>>,
  Takes<Released.Check, Pick<Now.Check, keyof Released.Check>>,
  Takes<Released.Unreadable, Pick<Now.Unreadable, keyof Released.Unreadable>>,
  Takes<Released.ReceiptCheck, Pick<Now.ReceiptCheck, keyof Released.ReceiptCheck>>,
];`;

test("npm pack gives a package that installs, runs and keeps its released exports and types", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "fairdraw-package-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8" });
  execFileSync("npm", ["pack", "--silent", "--pack-destination", folder]);
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  run("npm", "install", "--offline", "--no-audit", "--silent", "./fairdraw-1.0.0.tgz");
  writeFileSync(
    join(folder, "use.ts"),
    `import { checkReceipt, newPlayerSeed, verify, type Verdict } from "fairdraw";
     const result = await verify("{}");
     // @ts-expect-error An unreadable round has no checks, so the types are not just any.
     const checks: Verdict["checks"] = result.checks;
     console.log(result.verdict, (await checkReceipt({}, { seed: newPlayerSeed().seed })).ok, checks);${RELEASED_USE}`,
  );
  copyFileSync("../../tests/fixtures/released/types.d.ts", join(folder, "released.d.ts"));
  run(resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "use.ts");
  assert.equal(run(process.execPath, "use.js"), "unreadable false undefined\n");
});
