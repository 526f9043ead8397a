import assert from "node:assert/strict";
import { test } from "node:test";
import { verify } from "../dist/fairdraw.js";
import { CASES, trustedKeyIds } from "./saved-receipts.js";

async function detail(round, receipt) {
  const { checks } = await verify(round, { trustedKeyIds, receipt });
  return checks.find(({ name }) => name === "receipt").detail;
}

test("only signatures accuse, and any other difference says why it does not", async () => {
  for (const { round, receipt, ending } of CASES) {
    const found = await detail(round, receipt);
    assert.ok(found.endsWith(ending), `${round.gameId}: ${found}`);
  }
  assert.match(
    await detail(CASES[0].round, CASES[1].receipt),
    /another game's, so this accuses nobody/,
  );
});

test("a sound round is not blamed for its receipt", async () => {
  const { round } = CASES[0];
  const { verdict, summary } = await verify(round, { receipt: { ...round, terms: "edited" } });
  assert.equal(verdict, "failed");
  assert.doesNotMatch(summary, /cheat/);
});

test("a chosen seed that is not text is refused, and not passed over", async () => {
  const { round } = CASES.at(-1);
  assert.equal((await verify(round, { receipt: { ...round, chosenSeed: 7 } })).field, "receipt");
});
