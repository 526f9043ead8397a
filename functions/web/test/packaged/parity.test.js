// Java and JavaScript get the same altered rounds, and must agree on every word of each verdict.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { hiddenName, verify } from "../../dist/fairdraw.js";
import { signJoint } from "../house.js";
import * as saved from "../saved-receipts.js";
import { FILES, outside, own, trustedKeyIds } from "../vectors.js";
import { below, COUNT, pick } from "./chance.js";
import { JAR, JAVA } from "./jar.js";
import { alteredRegistrations, trustedWitnesses } from "./registrations.js";

const MAX = Number.MAX_SAFE_INTEGER;
// A string that starts with § is written as the bare JSON that follows it.
const ODD = [
  null,
  true,
  "",
  " ",
  0,
  1,
  -1,
  2,
  50,
  51,
  MAX,
  -MAX,
  [],
  {},
  [null],
  [[]],
  [[4]],
  [["1"]],
  [[1.5]],
  4,
  "0",
  "007",
  "-0",
  "+1",
  "１",
  "§-0",
  "§6.0",
  "§1e2",
  "§1.5E+24",
  "1.5e+24",
  "§9007199254740992",
  "§" + "9".repeat(31),
  "joint",
  "series",
  "limbo",
  "plinko",
  "wheel",
  "mines",
  "4.39x",
  "§59.67",
  "a\tb",
  "classic",
  "md5",
  "constructor",
  "\ud800",
  "b''",
  "0x",
  "00".repeat(32),
  "ff".repeat(64),
  "c0" + "00".repeat(47),
  "3006020100020100",
  "3006020101020101",
];
const NAMES = [
  "alphaHex",
  "beaconRound",
  "beaconSignature",
  "bulletIndex",
  "count",
  "clientSeed",
  "head",
  "of",
  "playCount",
  "plays",
  "result",
  "shown",
  "type",
  "wager",
  "keyId",
  "listHash",
  "spares",
  "tickets",
  "winners",
  "playerSeeds",
  "prizes",
  "results",
  "scheme",
  "seedHashAlgorithm",
  "signature",
  "terms",
  "timestamp",
  "version",
  "__proto__",
];
const TEXT_EDITS = [
  (s) => s.toUpperCase(),
  (s) => `0x${s}`,
  (s) => `\u00a0${s}\r\n`,
  (s) => `\u2028${s}`,
  (s) => `b'${s.replaceAll("\n", "\\n")}'`,
  (s) => s.trim(),
  (s) => `§${/^[1-9]\d*$/.test(s) ? s : 0}`,
  (s) => s.slice(0, below(s.length)),
  (s) => s + pick(["0", "00", "=", "\\"]),
  (s) => Buffer.from(s, "hex").toString(pick(["base64", "base64url"])),
  (s, at = below(s.length)) =>
    s.slice(0, at) + pick([..."0123456789abcdefAZ+/ "]) + s.slice(at + 1),
  (s, at = below(s.length)) => s.slice(0, at) + pick([..."0123456789abcdef"]) + s.slice(at + 1),
];

function alter(value) {
  if (below(8) === 0 || value === null) return pick(ODD);
  if (typeof value === "string") return pick(TEXT_EDITS)(value);
  if (typeof value === "number") return pick([value + 1, value - 1, ` ${value}`, `0${value}`]);
  if (!Array.isArray(value)) return alterObject(value);
  const at = below(value.length);
  return pick([
    () => value.slice(1),
    () => value.toReversed(),
    () => [...value, value[0] ?? 0],
    () => value.map((item, i) => (i === at ? alter(item) : item)),
    () => value.map((item, i) => (i === at ? null : item)),
  ])();
}

function alterObject(object) {
  const members = Object.entries(object);
  const at = below(members.length);
  const [name, value] = members[at] ?? ["", 0];
  const renamed = pick([name.toUpperCase(), name.replace(/[A-Z]/g, "_$&"), ` ${name}`, `${name}s`]);
  const edits = [
    [],
    [[renamed, value]],
    [
      [name, value],
      [renamed, alter(value)],
    ],
    [
      [name, value],
      [pick(NAMES), pick(ODD)],
    ],
    [[name, alter(value)]],
    [[name, alter(value)]],
    [[name, alter(value)]],
  ];
  return Object.fromEntries(members.toSpliced(at, 1, ...pick(edits)));
}

test("Java and JavaScript agree on altered rounds", async () => {
  const cases = [...FILES.map(own), outside("beacon-rounds.json") ?? { cases: [] }].flatMap(
    (file) => file.cases,
  );
  const rounds = [
    // An altered wrapper may hold two rounds, and so get two lines. The test of forms has wrappers.
    ...cases
      .map(({ round }) => round)
      .filter((round) => round && /signature|proof|seed/i.test(Object.keys(round).join())),
    signJoint({ beaconRound: MAX, timestamp: MAX }),
    ...[
      [{ type: "integer", min: 3, max: 3 }],
      [
        { type: "sample", of: 1 },
        { type: "lottery", of: 1 },
      ],
      [{ type: "weighted", weights: [0, 1] }, { type: "dice" }],
      [{ type: "raffle", entrants: ["Ana"] }],
    ].map((draws) => signJoint({ draws, beaconRound: 9 })),
  ];
  // Derived values and the signature would otherwise fail first and hide a disagreement behind them.
  const lean = rounds.map((round) => ({ ...round, beta: null, results: null, bulletIndex: null }));
  // So few vectors are void that a short run could miss them all.
  const rare = cases
    .filter(({ round, expect }) => round && expect.verdict === "void")
    .map(({ round }) => round);
  const altered = Array.from({ length: COUNT }, () =>
    alterObject(pick(below(20) === 0 ? rare : pick([rounds, lean]))),
  );
  const verdicts = await agreed([...altered, ...alteredRegistrations(alterObject)]);
  assert.equal(new Set(verdicts.map(({ verdict }) => verdict)).size, 6);
  const found = verdicts.flatMap(({ checks = [] }) =>
    checks.filter(({ name }) => name === "register"),
  );
  assert.equal(new Set(found.map(({ detail }) => detail)).size, 7);
});

/** Their verdicts, which must be the same from both. */
async function agreed(rounds) {
  const lines = rounds.map((round) => JSON.stringify(round).replace(/"§([-+.\deE]+)"/g, "$1"));
  const keys = [
    ...trustedKeyIds.flatMap((id) => ["--key", id]),
    ...trustedWitnesses.flatMap((vkey) => ["--witness", vkey]),
  ];
  const java = spawnSync(JAVA, ["-jar", JAR, "verify", "--json", ...keys, "-"], {
    input: lines.join("\n"),
    encoding: "utf8",
    maxBuffer: 1 << 30,
  })
    .stdout.trim()
    .split("\n");
  assert.equal(java.length, lines.length);
  const verdicts = [];
  for (const [i, line] of lines.entries()) {
    const ours = await verify(line, { trustedKeyIds, trustedWitnesses });
    verdicts.push(ours);
    // A round with several defects may be refused for a different one.
    const comparable = (verdict) => (verdict.verdict === "unreadable" ? verdict.code : verdict);
    assert.deepEqual(comparable(ours), comparable(JSON.parse(java[i])), line);
  }
  return verdicts;
}

test("and on each round with its saved receipt", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "fairdraw-parity-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const compare = async (cases, trustedKeyIds) => {
    const lines = (name) => cases.map((each) => JSON.stringify(each[name])).join("\n");
    const file = join(folder, "receipts.json");
    writeFileSync(file, lines("receipt"));
    const options = ["--json", "--receipt", file, ...trustedKeyIds.map((id) => `--key=${id}`)];
    const { stdout } = spawnSync(
      JAVA,
      ["-XX:TieredStopAtLevel=1", "-jar", JAR, "verify", ...options, "-"],
      { input: lines("round"), encoding: "utf8" },
    );
    for (const [i, { round, receipt }] of cases.entries())
      assert.deepEqual(
        await verify(round, { trustedKeyIds, receipt }),
        JSON.parse(stdout.split("\n")[i]),
      );
  };
  await compare(saved.CASES, saved.trustedKeyIds);

  // The vectors share ids, so each takes a process of its own.
  if (process.env.FAIRDRAW_THOROUGH === undefined) return;
  const vectors = FILES.flatMap((file) => own(file).cases).filter(({ receipt }) => receipt);
  assert.ok(vectors.length > 15);
  for (const vector of vectors) await compare([vector], trustedKeyIds);
});

test("and on the hidden name of every letter that has a case or an accent", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "fairdraw-parity-"));
  t.after(() => rmSync(folder, { recursive: true }));
  // These blocks are the same in every version of Unicode since that of Java 17.
  const blocks = [
    [0xc0, 0x52f],
    [0x10a0, 0x10c5],
    [0x13a0, 0x13f5],
    [0x1e00, 0x1fff],
    [0x2126, 0x2188],
    [0xff21, 0xff3a],
    [0x10400, 0x1044f],
  ];
  const names = blocks
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i))
    .map((point) => [point, String.fromCodePoint(point)])
    .map(([point, letter]) => `\u00a0${point} A${letter} ${letter.normalize("NFD")}Σ`);
  writeFileSync(join(folder, "names.txt"), ["name", ...names].join("\n"));
  const { stdout } = spawnSync(JAVA, [
    "-jar",
    JAR,
    "raffle",
    join(folder, "names.txt"),
    "--id",
    "g",
    "--hide-names",
    "--exact-names",
    "--dry-run",
    "--json",
  ]);
  assert.deepEqual(
    JSON.parse(stdout).draws[0].entrants,
    names.map((name) => hiddenName("g", name)),
  );
});
