// What the page makes of another site's archive: a site and seeds that come later, and rows that are no bet.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.js";
import { round } from "./vectors.js";

const { caveats, hintsOf, noBetIn, piecesOf, readInput } = await importSource([
  "examine.ts",
  "files/contents.ts",
  "files/left-out.ts",
  "judging/words/verdict.ts",
  "reading/hints.ts",
]);
const vector = (name) => round("other-sites.json", name);

test("a revealed seed joins the bets that have its hash, as text or as raw bytes", () => {
  const bets = ["primedice dice", "duel dice", "bitsler dice"].map(vector);
  const seeds = [bets[0].serverSeed, bets[1].serverSeed];
  const hints = hintsOf({ serverSeeds: [...seeds, "stray"] });
  assert.deepEqual(
    bets.map((bet) => readInput({ ...bet, serverSeed: null }, { hints }).round.serverSeed),
    [...seeds, undefined],
  );
  assert.deepEqual(hints.unmatched(), ["stray"]);
});

test("the player's site is that of bets which name no listed one, and of no other", () => {
  const hints = hintsOf({ site: "bcgame" });
  const unlisted = vector("a listed site's bet under an unknown name");
  assert.deepEqual(readInput(unlisted).sites, ["bcgame"]);
  const read = readInput(unlisted, { hints });
  assert.equal(read.round.site, "bcgame");
  assert.match(caveats(read).join(), /^Not checked: the site that it names[^.]*\.$/);
  assert.equal(readInput(vector("duel dice"), { hints }).round.site, "duel");
});

test("a sports bet and a row of totals are no bets, but a damaged bet is one", () => {
  const table = ["Game,Server seed,Client seed,Nonce", "Sports,,,", "dice,,otter,", "Total,,,3"];
  assert.deepEqual(
    piecesOf(table.join("\n")).map((piece) => typeof piece === "string" && noBetIn(piece)),
    ["sports", false, "totals"],
  );
  assert.equal(noBetIn('{"data": {"type": "Sportsbook", "nonce": null}}'), "sportsbook");
  assert.equal(noBetIn('{"game": "dice", "nonce": 3}'), undefined);
});
