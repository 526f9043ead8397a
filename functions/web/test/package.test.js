import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

test("fairdraw.js is at most 60 KB gzipped", () => {
  assert.ok(gzipSync(readFileSync("dist/fairdraw.js")).length <= 60_000);
});

test("npm pack gives a package that installs, runs and has types", (t) => {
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
     console.log(result.verdict, (await checkReceipt({}, { seed: newPlayerSeed().seed })).ok, checks);`,
  );
  run(resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "use.ts");
  assert.equal(run(process.execPath, "use.js"), "unreadable false undefined\n");
});
