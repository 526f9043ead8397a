import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { verify } from "../../dist/fairdraw.js";
import { BETS, FORMS, pageReader } from "../forms.js";
import { below, COUNT, pick } from "./chance.js";
import { JAR, JAVA } from "./jar.js";

test("Java and the page agree on altered dialogs, tables, logs, wrappers and replies", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "fairdraw-parity-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const { piecesOf } = await pageReader();
  const linesOf = () => pick(pick([FORMS, FORMS, BETS])).text.split("\n");
  const texts = Array.from({ length: COUNT / 4 }, () => {
    const lines = linesOf();
    const at = below(lines.length);
    const [line, cut] = [lines[at], below(lines[at].length + 1)];
    const marked =
      line.slice(0, cut) + pick([...'"",;:|\t =.0x-(\u00a0é']) + line.slice(cut + below(2));
    const edit = pick([
      [],
      [line, line],
      [pick(linesOf()), line],
      [line.slice(0, cut)],
      [line.toUpperCase()],
      [marked],
      [marked],
    ]);
    return lines.toSpliced(at, 1, ...edit).join("\n");
  });
  // The two recover differently inside JSON that is damaged, and say so in their own ways.
  const comparable = [...BETS.map(({ text }) => text), ...texts].filter(
    (text) => !/^\W*\{/m.test(text) || isJson(text),
  );
  comparable.forEach((text, i) => writeFileSync(join(folder, String(i)), text));

  const { stdout } = spawnSync(
    JAVA,
    ["-jar", JAR, "verify", "--json", ...comparable.flatMap((_, i) => [String(i), "end"])],
    {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 1 << 30,
    },
  );

  // No file is called "end", and the line that says so parts each text's verdicts from the next.
  const java = stdout.split(/.*"source":"end"}\n/);
  for (const [i, text] of comparable.entries()) {
    const ours = await Promise.all(
      piecesOf(text).map((piece) => (typeof piece === "string" ? verify(piece) : {})),
    );
    const theirs = java[i]
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    // A damaged row of several lines may count as one refusal or as more.
    const read = (verdicts) =>
      verdicts
        .filter((each, n) => each.checks || n === 0 || verdicts[n - 1].checks)
        .map((each) => (each.checks ? each : "unreadable"));
    assert.deepEqual(read(ours), read(theirs), JSON.stringify(text));
  }
});

function isJson(text) {
  try {
    return JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}
