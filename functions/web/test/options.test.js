// The names of verify's options.
import assert from "node:assert/strict";
import { test } from "node:test";
import { verify } from "../dist/fairdraw.js";
import { round, trustedKeyIds } from "./vectors.js";

const game = round("joint.json", "three draws, three players");

test("a near miss of an option is unreadable, and names what was meant", async () => {
  for (const [meant, slips] of Object.entries({
    receipt: "reciept Receipt RECEIPT receipts reciepts recipt recept _receipt",
    trustedWitnesses: "trustedWitness trusted_witnesses trustedWitneses",
    trustedKeyIds:
      "trustedKeyId trustedKeys trustedKey trustedKeyIDs trusted_key_ids TRUSTED-KEY-IDS trustKeyIds turstedKeyIds",
  })) {
    for (const field of slips.split(" ")) {
      assert.deepEqual(await verify(game, { trustedKeyIds, [field]: game }), {
        verdict: "unreadable",
        code: "invalid-field",
        detail: `${field} is not an option; did you mean ${meant}?`,
        field,
      });
    }
  }
});

test("any other name is ignored", async () => {
  for (const name of [
    "seed",
    "expect",
    "signal",
    "result",
    "request",
    "trusted",
    "",
    "receipt".repeat(1e5),
  ])
    assert.equal(
      (await verify(game, { trustedKeyIds, receipt: game, [name]: 1 })).verdict,
      "verified",
    );
});
