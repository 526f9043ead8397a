// Bets as sites write them, and what is named as not checked. Java has the same table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { verify } from "../dist/fairdraw.js";
import { BETS, bundled, FORMS, pageReader } from "./forms.js";
import { own } from "./vectors.js";

const { piecesOf } = await pageReader();
const { readInput } = await bundled("src/examine.ts");

test("each text has its verdicts and names", async () => {
  for (const { name, text, verdicts, says = "", unchecked = [] } of BETS) {
    const found = [];
    let said = "";
    for (const [i, piece] of piecesOf(text).entries()) {
      const isText = typeof piece === "string";
      const { verdict, detail, checks } = isText
        ? await verify(piece)
        : { verdict: "unreadable", detail: piece.message };
      found.push(verdict);
      said += detail ?? checks.map((check) => check.detail).join("");
      if (checks) assert.deepEqual(readInput(piece).unchecked, unchecked[i] ?? [], name);
    }
    assert.deepEqual(found, verdicts, `${name}: ${said}`);
    assert.ok(said.includes(says), `${name}: ${said}`);
  }
});

test("the service's own records and the Python package's log have nothing unchecked", () => {
  const sound = ["classic.json", "joint.json", "series.json", "raffles.json"]
    .flatMap((file) => own(file).cases)
    .filter(({ expect }) => /verified|pending|void/.test(expect.verdict));
  assert.ok(sound.length > 30);
  const log = FORMS.find(({ name }) => name === "its log with the debugger in it");
  for (const { name, round, text } of [...sound, log])
    assert.deepEqual(readInput(text ?? round).unchecked, [], name);
});
