import assert from "node:assert/strict";
import { test } from "node:test";
import { verify } from "../dist/fairdraw.js";
import { FILES, outside, own, round, trustedKeyIds } from "./vectors.js";

const NO_OUTSIDE = "no outside data beside the checkout";

async function assertCases({ cases, trustedWitness }) {
  for (const { name, round, text, receipt, expect } of cases) {
    for (const input of text ? [text] : [round, JSON.stringify(round)]) {
      const { verdict, checks, bulletIndex, results, winners, spares, registration } = await verify(
        input,
        {
          trustedKeyIds,
          trustedWitnesses: trustedWitness,
          receipt,
        },
      );
      const firstFailed = checks?.find(({ result }) => result === "fail")?.name;
      assert.deepEqual(
        JSON.parse(
          JSON.stringify({
            verdict,
            firstFailed,
            bulletIndex,
            results,
            winners,
            spares,
            registration,
          }),
        ),
        expect,
        name,
      );
    }
  }
}

for (const file of FILES) test(file, () => assertCases(own(file)));

test("rounds on real beacons", { skip: !outside("beacon-rounds.json") && NO_OUTSIDE }, () =>
  assertCases(outside("beacon-rounds.json")),
);

test(
  "the Python package's own rounds",
  { skip: !outside("vrf-py-rounds.json") && NO_OUTSIDE },
  async () => {
    for (const { name, round, accepted } of outside("vrf-py-rounds.json").cases) {
      assert.match(
        (await verify(round)).verdict,
        accepted ? /^consistent$/ : /^(failed|unreadable)$/,
        name,
      );
    }
  },
);

test(
  "other verifiers' casino bets",
  { skip: !outside("casino-bets.json") && NO_OUTSIDE },
  async () => {
    const bets = outside("casino-bets.json").sets.flatMap(({ bets }) => bets);
    assert.equal(bets.length, 459);
    for (const bet of bets) {
      const { verdict, checks } = await verify(bet);
      assert.deepEqual([verdict, checks[1].result], ["consistent", "pass"], JSON.stringify(bet));
    }
  },
);

test(
  "other sites' own bets and crash games",
  { skip: !outside("site-bets.json") && NO_OUTSIDE },
  async () => {
    const bets = outside("site-bets.json").sets.flatMap(({ bets }) => bets);
    assert.equal(bets.length, 148);
    for (const bet of bets) {
      const { verdict, checks } = await verify(bet);
      assert.deepEqual([verdict, checks[1].result], ["consistent", "pass"], JSON.stringify(bet));
    }
  },
);

test("a bare bet's result under another scheme's name is a claim too", async () => {
  const bet = round("bare-bets.json", "dice: no result");
  assert.equal((await verify({ ...bet, bulletIndex: 3250 })).checks[1].result, "pass");
  assert.equal((await verify({ ...bet, results: [[1]] })).verdict, "failed");
});

test("a saved receipt that lists other wagers beside the true head fails", async () => {
  const ended = round("series.json", "five dice");
  const plays = ended.plays.toReversed();
  const receipt = { ...round("series.json", "a saved receipt by itself"), plays };
  assert.equal((await verify(ended, { receipt })).verdict, "failed");
});

test("damaged shown results are refused only in a saved receipt", async () => {
  const receipt = { ...round("series.json", "a saved receipt by itself"), shown: "all of them" };
  assert.equal((await verify(receipt)).verdict, "pending");
  assert.equal((await verify(round("series.json", "five dice"), { receipt })).field, "receipt");
});

test("an outcome under the other scheme's name, in any spelling", async () => {
  const joint = JSON.stringify({
    ...round("corrections.json", "joint round with a true bulletIndex"),
    bulletIndex: undefined,
  });
  for (const [fields, verdict] of Object.entries({
    '"bullet_index": " 04"': "verified",
    '"bulletIndex": "left"': "verified",
    '"Bullet Index": "3"': "failed",
    '"bulletIndex": 99999999999999999999': "failed",
    '"bulletIndex": "left", "bulletIndex": 3': "failed",
    '"bulletIndex": 4, "bulletIndex": 3': "unreadable",
  })) {
    assert.equal(
      (await verify(`{${fields}, ${joint.slice(1)}`, { trustedKeyIds })).verdict,
      verdict,
      fields,
    );
  }
});

const signed = round("classic.json", "terms beyond ASCII");

test("a saved file in any encoding", async () => {
  for (const mark of ["", "\ufeff"]) {
    const text = mark + JSON.stringify(signed, null, 1).replaceAll("\n", "\r\n");
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(text, "utf16le"),
      Buffer.from(text, "utf16le").swap16(),
    ]) {
      assert.equal((await verify(bytes, { trustedKeyIds })).verdict, "verified");
    }
  }
  assert.match(
    (await verify(Buffer.from(JSON.stringify(signed), "latin1"))).detail,
    /Save it as UTF-8/,
  );
});

test("a round from a chat, with its words retyped", async () => {
  const text = JSON.stringify({
    ...round("joint.json", "three draws, three players"),
    scheme: " Joint ",
  }).replace('"sample"', '"SAMPLE"');
  assert.equal(
    (await verify("```json\r\n" + text + "\r\n```\r\n", { trustedKeyIds })).verdict,
    "verified",
  );
});

test("an object whose number has lost digits says so, and a bigint has not", async () => {
  const { text } = own("pasted.json").cases.find(
    ({ name }) => name === "bet past 2^53 without quotes",
  );
  assert.match((await verify(JSON.parse(text))).detail, /^bets\[0\].*lost digits/);
  assert.equal(
    (await verify({ ...JSON.parse(text), bets: [9007199254740993n, 7] }, { trustedKeyIds }))
      .verdict,
    "verified",
  );
});

test("bad input resolves to unreadable, and never rejects", async () => {
  const cyclic = {};
  cyclic.self = cyclic;
  for (const input of [
    undefined,
    null,
    7,
    "",
    "[]",
    "{",
    "{} {}",
    "/**/{}",
    cyclic,
    "[".repeat(1e6),
    `{"a":${"9".repeat(1e6)}}`,
  ]) {
    assert.equal((await verify(input)).code, "malformed-json");
  }
  assert.equal((await verify(`${"é".repeat(4 << 20)} `)).code, "too-large");
  assert.equal((await verify("é".repeat(4 << 20))).code, "malformed-json");
  assert.equal((await verify(`{"a":[${"0,".repeat(599_997)}0]}`)).code, "too-large");
  assert.equal((await verify(`{"a":[${"0,".repeat(599_996)}0]}`)).code, "invalid-field");
  const { publicKey, ...keyless } = signed;
  const inherited = `{"__proto__": ${JSON.stringify({ publicKey })}, ${JSON.stringify(keyless).slice(1)}`;
  assert.equal((await verify(inherited)).field, "publicKey");
});

test("the saved receipt must be this game", async () => {
  const ended = round("classic.json", "signed round");
  const against = (receipt) => verify(ended, { trustedKeyIds, receipt });
  assert.equal(
    (await against(round("classic.json", "receipt before the reveal"))).checks[7].result,
    "pass",
  );
  assert.equal((await against(signed)).verdict, "failed");
  assert.equal((await against(round("classic.json", "bare round with high S"))).verdict, "failed");
  assert.equal((await against("")).field, "receipt");
});

test("a finished round is not a receipt", async () => {
  for (const finished of [
    round("classic.json", "signed round"),
    round("joint.json", "a seat withheld its seed"),
  ]) {
    const { result, detail } = (await verify(finished, { receipt: finished })).checks[7];
    assert.equal(result, "skipped");
    assert.match(detail, /finished round/);
  }
});

test("a raffle's names are a claim only where there is a raffle", async () => {
  const raffle = round("raffles.json", "two winners and a spare");
  assert.equal((await verify({ ...raffle, spares: [] })).verdict, "failed");
  assert.equal((await verify({ ...raffle, winners: "Chidi" })).field, "winners");
  const other = round("joint.json", "three draws, three players");
  assert.equal((await verify({ ...other, winners: 7, spares: ["Bo"] })).verdict, "consistent");
  const series = { ...round("series.json", "five dice"), plays: Array(5).fill(raffle.draws[0]) };
  assert.equal((await verify(series)).field, "plays[0].type");
});
