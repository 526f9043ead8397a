import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { checkReceipt, verify } from "../dist/fairdraw.js";
import { FORMS, pageReader, trustedKeyIds } from "./forms.js";

const { piecesOf, textOf } = await pageReader();

const verdictOf = (piece) =>
  typeof piece === "string"
    ? verify(piece, { trustedKeyIds })
    : { verdict: "unreadable", detail: piece.message };

test("verify reads each form that holds one round, and names the others", async () => {
  for (const { name, text, table, verdicts, refusalNames = "" } of FORMS) {
    const { verdict, detail = "" } = await verify(text, { trustedKeyIds });
    const several = verdicts.length > 1;
    assert.equal(verdict, table || several ? "unreadable" : verdicts[0], `${name}: ${detail}`);
    assert.ok(
      detail.includes(table ? "CSV or TSV" : several ? " at a time" : refusalNames),
      `${name}: ${detail}`,
    );
  }
  assert.match((await verify(gzipSync("{}"))).detail, /gzip/);
});

test("the page finds every round of each form, here in UTF-16 and gzip", async () => {
  for (const { name, text, verdicts, refusalNames = "" } of FORMS) {
    const file = new Blob([gzipSync(Buffer.from(`\ufeff${text}`, "utf16le"))]);
    const found = await Promise.all(piecesOf(await textOf(file)).map(verdictOf));
    const details = found.map(({ detail }) => detail).join(" ");
    assert.deepEqual(
      found.map(({ verdict }) => verdict),
      verdicts,
      `${name}: ${details}`,
    );
    assert.ok(details.includes(refusalNames), `${name}: ${details}`);
  }
});

test("the page refuses a file past its limits, and damaged gzip", async () => {
  await assert.rejects(textOf(new Blob([gzipSync(Buffer.alloc((32 << 20) + 1))])), /32 MiB/);
  await assert.rejects(
    textOf(new Blob([gzipSync("{}".repeat(99)).subarray(0, 15)])),
    /gzip data is damaged/,
  );
  assert.equal(piecesOf("{}\n".repeat(10_000)).length, 10_000);
  assert.throws(() => piecesOf("{}\n".repeat(10_001)), /10,000 rounds/);
});

test("a house's receipt may not be wrapped, since its caller goes on to use it", async () => {
  const { text } = FORMS.find(({ name }) => name === "a wrapped list of one");
  assert.deepEqual((await checkReceipt(text, { trustedKeyIds })).problems, [
    "publicKey is missing.",
  ]);
});
