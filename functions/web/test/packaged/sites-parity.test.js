// Several sites' formulas use doubles, so Java and JavaScript are held to each other on many seeds.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { verify } from "../../dist/fairdraw.js";
import { chainOf, sha256 } from "../sites.js";
import { own } from "../vectors.js";
import { below, COUNT, pick } from "./chance.js";
import { JAR, JAVA } from "./jar.js";

const LONG_RUN = { skip: !process.env.FAIRDRAW_THOROUGH && "runs under .ci/run" };
const MODELS = own("other-sites.json").cases.map(({ round }) => round);
const PLACES = { justdice: 4, freebitcoin: 0 };
const hex = () => sha256(String(below(2 ** 31)));

function reseeded(model) {
  if (model.gameHash) {
    const gameNumber = 1 + below(20);
    const hashes = chainOf(gameNumber, { seed: hex() });
    const chain = pick([{ gameNumber, chainEnd: hashes[0] }, {}]);
    const { site, game } = model;
    return { site, game, gameHash: hashes[gameNumber], salt: pick([hex(), "sälz"]), ...chain };
  }
  const { site, game } = model;
  const serverSeed = hex();
  const serverSeedHash = sha256(site === "duel" ? Buffer.from(serverSeed, "hex") : serverSeed);
  const clientSeed = pick([hex().slice(below(64)), "ütter ", ""]);
  return { site, game, serverSeed, serverSeedHash, clientSeed, nonce: below(1e6) };
}

/** With its right result or one beside it, and now and then without its site or another field. */
async function stated(round) {
  const [numbers = [0]] = (await verify(round)).results ?? [];
  const places = PLACES[round.site] ?? 2;
  const result =
    numbers.length > 1
      ? numbers
      : ((numbers[0] + pick([0, 0, 0, 1])) / 10 ** places).toFixed(places);
  const dropped = pick(["", "", "", "site", "site", pick(Object.keys(round)), "result"]);
  return { ...round, result, [dropped]: undefined };
}

test(
  "Java and JavaScript agree on every word about other sites' bets and crash games",
  LONG_RUN,
  async () => {
    const rounds = [];
    for (let i = 0; i < COUNT; i++) rounds.push(await stated(reseeded(pick(MODELS))));
    const lines = [...MODELS, ...rounds]
      // With neither, it is no round, and a file's reader may leave it out.
      .filter((round) => round.gameHash ?? round.serverSeed ?? round.serverSeedHash)
      .map((round) => JSON.stringify(round));

    const { stdout } = spawnSync(
      JAVA,
      ["-XX:TieredStopAtLevel=1", "-jar", JAR, "verify", "--json", "-"],
      {
        input: lines.join("\n"),
        encoding: "utf8",
        maxBuffer: 1 << 30,
      },
    );

    const java = stdout.trim().split("\n");
    assert.equal(java.length, lines.length);
    const kinds = new Set();
    for (const [i, line] of lines.entries()) {
      const theirs = JSON.parse(java[i]);
      for (const place of ["source", "line"]) delete theirs[place];
      assert.deepEqual(await verify(line), theirs, line);
      kinds.add(theirs.field === "site" ? "site" : theirs.verdict);
    }
    assert.deepEqual([...kinds].sort(), ["consistent", "failed", "pending", "site", "unreadable"]);
  },
);
