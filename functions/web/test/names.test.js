import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { INPUTS } from "./forms.js";
import { importSource } from "./source.js";

const { inName, inText } = await importSource("names/unseen.ts");
const { searchOf } = await importSource("names/search.ts");

const written = (parts) =>
  parts
    .map((part) => (typeof part === "string" ? part : `<${part.toString(16).padStart(4, "0")}>`))
    .join("");

// The terminal is held to the same names.
test("what cannot be seen is marked, unless spelling needs it", () => {
  const names = JSON.parse(readFileSync(new URL("names.json", INPUTS)));
  assert.ok(names.length > 20);
  for (const { name, shown } of names) assert.equal(written(inName(name)), shown);
  assert.equal(written(inText("100\u00a0€,  or\n\u202e50")), "100\u00a0€,  or\n<202e>50");
});

test("a name is found by what it looks like", () => {
  for (const [name, typed] of [
    ["Ana\u00a0Lee", "ana lee"],
    ["Ana Lee", " Ana\u2009 Lee\u200f"],
    ["Ana\u3164Lee", "Ana Lee"],
    ["\u200f1\u200f2", "12"],
    ["A\u00adn\ufe0fa", "Ana"],
    ["\u0410n\u0430", "Ana"],
    ["AIice", "Alice"],
    ["Ｚｏë", "zoe"],
    ["O’Neil", "o'neil"],
    ["ΟΔΥΣΣΕΥΣ", "οδυσσεύς"],
    ["שָׂרָה", "שרה"],
    ["\u0639\u0644\u06cc\u200c\u0631\u0636\u0627", "\u0639\u0644\u064a\u0631\u0636\u0627"],
  ])
    assert.deepEqual(searchOf(["21", name], "g")(typed).matches, [1], name);
});

test("the very name comes before one that only looks like it", () => {
  assert.deepEqual(searchOf(["Anabel", "\u0410na", "Ana", "Bo"], "g")("ana").matches, [2, 1, 0]);
});
