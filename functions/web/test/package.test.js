import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

test("fairdraw.js is at most 80 KB gzipped", () => {
  assert.ok(gzipSync(readFileSync("dist/fairdraw.js")).length <= 80_000);
});

const LATER = ["with-clients", "with-register"];
const keptSince = (folder, i) => `
import type * as Later${i} from "./${folder}/types.js";
import type * as Api${i} from "./${folder}/client/api.js";
export type KeptSince${i} = [
  Takes<Later${i}.Draw, Now.Draw>,
  Takes<Later${i}.ReceiptOptions, Now.ReceiptOptions>,
  Takes<Api${i}.HouseOptions, Now.HouseOptions>,
  Takes<Api${i}.CreateRequest, Now.CreateRequest>,
  Takes<Api${i}.PlaysRequest, Now.PlaysRequest>,
  Takes<Api${i}.SeriesOptions, Now.SeriesOptions>,
  Gives<Api${i}.GameRecord, Required<Now.GameRecord>>,
  Gives<Api${i}.Outcome, Required<Now.Outcome>>,
  Gives<Api${i}.GamesPage, Required<Now.GamesPage>>,
  Gives<Api${i}.Keys, Required<Now.Keys>>,
  Gives<Api${i}.PlaysReply, Required<Now.PlaysReply>>,
  Gives<Api${i}.SavedSeries, Required<Now.SavedSeries>>,
  Gives<Api${i}.SeriesVerdict, Required<Now.SeriesVerdict>>,
];`;

// Whatever the released types let a program pass is still taken, and each field is still given.
const RELEASED_USE = `
import type * as Now from "fairdraw";
import type * as Released from "./released.js";
${LATER.map(keptSince).join("")}
type Takes<Old extends New, New> = [Old, New];
type Gives<Old, New extends Record<keyof Old, unknown>> = [Old, New];
export type KeptSinceTheRegister = [
  Takes<Later1.VerifyOptions, Now.VerifyOptions>,
  Takes<keyof Later1.VerifyOptions, keyof Now.VerifyOptions>,
  Gives<Later1.Verdict, Required<Now.Verdict>>,
  Gives<Later1.Witnessed, Required<Now.Witnessed>>,
  Gives<Api1.Registers, Required<Now.Registers>>,
  typeof Now.hiddenName,
];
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

const USE = `
import { checkReceipt, FairdrawError, House, newPlayerSeed, Series, verify, type Verdict } from "fairdraw";
const result = await verify("{}");
// @ts-expect-error An unreadable round has no checks, so the types are not just any.
const checks: Verdict["checks"] = result.checks;
const house = new House({ url: "http://127.0.0.1:1" });
// @ts-expect-error A series has no chambers.
export const wrong = () => house.create({ scheme: "series", chambers: 6 });
export const play = async (series: Series) => series.accept(await house.plays("g", series.next([{ type: "dice" }])));
const refused: unknown = await Series.start("{}", { trustedKeyIds: [] }).catch((error: unknown) => error);
console.log(result.verdict, (await checkReceipt({}, { seed: newPlayerSeed().seed })).ok, checks, refused instanceof FairdrawError);`;

function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), "fairdraw-package-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Installs the package in a new project, on a path that has Node.js and no Java. */
function installAndUse(folder, source) {
  const bin = join(folder, "bin");
  mkdirSync(bin);
  // git itself needs the last three.
  for (const name of ["node", "npm", "git", "sh", "basename", "sed", "uname"]) {
    const found = process.env.PATH.split(delimiter)
      .map((each) => join(each, name))
      .find(existsSync);
    assert.ok(found, `This test needs ${name}.`);
    symlinkSync(found, join(bin, name));
  }
  const env = { ...process.env, PATH: bin };
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: folder, env, encoding: "utf8" });
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  run("npm", "install", "--prefer-offline", "--no-audit", "--loglevel=error", source);
  writeFileSync(join(folder, "use.ts"), USE + RELEASED_USE);
  copyFileSync("../../tests/fixtures/released/types.d.ts", join(folder, "released.d.ts"));
  for (const later of LATER)
    cpSync(`../../tests/fixtures/released/${later}`, join(folder, later), { recursive: true });
  run(resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "use.ts");
  assert.equal(run("node", "use.js"), "unreadable false undefined true\n");
}

const skip = process.env.FAIRDRAW_THOROUGH === undefined && "runs under .ci/run";
test(
  "npm pack gives a package that installs, runs and keeps its released exports and types",
  { skip },
  (t) => {
    const folder = scratch(t);
    execFileSync("npm", ["pack", "--silent", "--pack-destination", folder]);
    installAndUse(folder, "./fairdraw-1.0.0.tgz");
  },
);

test("the repository's root describes the same package", () => {
  const manifest = (path) => ({
    ...JSON.parse(readFileSync(path, "utf8").replaceAll("functions/web/dist", "dist")),
    scripts: undefined,
    devDependencies: undefined,
  });
  assert.deepEqual(manifest("../../package.json"), manifest("package.json"));
});

test("the repository installs from git, with nothing built", { skip }, (t) => {
  // A repository of the files as they are now, committed or not.
  const repository = scratch(t);
  const filter = (path) => !["node_modules", "target", "dist"].includes(basename(path));
  for (const path of ["package.json", ".gitignore", "functions/web"])
    cpSync(join("../..", path), join(repository, path), { recursive: true, filter });
  const git = (...args) => execFileSync("git", args, { cwd: repository, stdio: "pipe" });
  git("init");
  git("add", ".");
  git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
    "commit",
    "--no-gpg-sign",
    "-m",
    "all",
  );
  installAndUse(scratch(t), `git+${pathToFileURL(repository)}`);
});
