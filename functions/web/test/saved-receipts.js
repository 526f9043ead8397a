// Rounds beside receipts that do not match them, each under an id of its own.
import { createPublicKey } from "node:crypto";
import { HOUSE_SEED, BEACON_GAME } from "./chain.js";
import { hash, newKey, signJoint, signSeries, trustedKeyIds as houseKeys } from "./house.js";

const [retired, stranger] = [newKey(), newKey()];
export const trustedKeyIds = [
  ...houseKeys,
  hash(createPublicKey(retired).export({ type: "spki", format: "der" })),
];

const JUNK = "1".repeat(128);
const SEED = "2".repeat(64);
const receipt = (gameId, more, key) =>
  signJoint({ gameId, playerHashes: [hash(SEED)], ...more }, key);
const ended = (game, seed = SEED) => ({ ...game, houseSeed: HOUSE_SEED, playerSeeds: [seed] });
const dice = (wagers) => [...wagers].map((wager) => ({ type: "dice", wager }));
const series = (pair) => (gameId) => {
  const { round, record } = signSeries({ gameId });
  return pair(
    (wagers, seed = "s") => round(seed, dice(wagers)),
    (wagers, seed = "s") => record(seed, dice(wagers)),
  );
};

const PROOF = "which proves cheating by the house.";
const nobody = (why) => `${why}, so this accuses nobody.`;

export const CASES = [
  [PROOF, (id) => [ended(receipt(id)), receipt(id, { terms: "x" })]],
  [PROOF, (id) => [ended(receipt(id)), receipt(id, { terms: "x", keyId: SEED })]],
  [PROOF, (id) => [ended(receipt(id)), receipt(id, {}, retired)]],
  [
    "whoever holds that key.",
    (id) => [receipt(id, {}, stranger), receipt(id, { terms: "x" }, stranger)],
  ],
  [nobody("receipt is not validly signed"), (id) => [receipt(id), { ...receipt(id), terms: "x" }]],
  [
    nobody("receipt is not validly signed"),
    (id) => [receipt(id), { ...receipt(id), signature: JUNK }],
  ],
  [nobody("round is not validly signed"), (id) => [{ ...receipt(id), terms: "x" }, receipt(id)]],
  [nobody("receipt is under an unknown key"), (id) => [receipt(id), receipt(id, {}, stranger)]],
  [nobody("round is under an unknown key"), (id) => [receipt(id, {}, stranger), receipt(id)]],
  [nobody("its own house check"), (id) => [receipt(id), receipt(id, { houseSeed: SEED })]],
  [nobody("An ending is not signed"), (id) => [ended(receipt(id), null), ended(receipt(id))]],
  ["beforehand.", (id) => [ended(receipt(id), HOUSE_SEED), ended(receipt(id))]],
  [
    "without the house.",
    (gameId) =>
      [{}, { houseSeed: HOUSE_SEED }].map((more) => signJoint({ gameId, ...BEACON_GAME, ...more })),
  ],
  [PROOF, series((round, slip) => [round("ab"), slip("x")])],
  [PROOF, series((round, slip) => [round("a", "t"), slip("ab")])],
  [PROOF, series((round) => [round("x"), round("ab")])],
  [PROOF, series((round, slip) => [round("x"), { ...slip("a"), signature: JUNK }])],
  ["back to an earlier slip.", series((round, slip) => [round("a"), slip("ab")])],
  [
    nobody("its own slip check"),
    series((round, slip) => [round("a"), { ...slip("a"), playCount: 9 }]),
  ],
  [
    nobody("own slip is not validly signed"),
    series((round, slip) => [{ ...round("a"), clientSeed: "t" }, slip("a")]),
  ],
  [
    nobody("choice is not signed"),
    series((round, slip) => [round("a"), { ...slip(""), chosenSeed: "t" }]),
  ],
  [
    nobody("shown is not signed"),
    series((round, slip) => [round("a"), { ...slip("a"), shown: [[-1]] }]),
  ],
  [nobody("An ending is not signed"), series((round) => [round("ab"), round("a")])],
  [
    "covers 2 of its 3 plays, so check that the client seed and the wagers are yours.",
    series((round, slip) => [round("abc"), slip("a")]),
  ],
].map(([ending, pair], i) => {
  const [round, receipt] = pair(`case-${i}`);
  return { round, receipt, ending };
});
