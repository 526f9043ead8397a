// A raffle's crowd behind a real cache. Each visitor asks for what the page does, at the page's own pace.
import assert from "node:assert/strict";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { newPlayerSeed } from "../../dist/fairdraw.js";
import { onTestChain } from "../chain.js";
import { importSource } from "../source.js";
import { NGINX, nginx } from "./nginx.js";
import { serveWithRelay } from "./relay.js";

const { Pace, dueAt, verify } = await importSource(
  ["site/pace.ts", "protocol/beacon.ts", "fairdraw.ts"],
  onTestChain,
);
const VISITORS = 5000;
const OPERATOR = { authorization: "Bearer test-key" };
const skip = !NGINX && "runs under .ci/run";

async function behindCache(t) {
  const house = await serveWithRelay({ variables: { FAIRDRAW_BASE_URL: "https://games.example" } });
  t.after(house.stop);
  const cache = await nginx(t, house.url);
  const agent = new Agent({ keepAlive: true, maxSockets: 200 });
  t.after(() => agent.destroy());

  async function ask(path, headers, body) {
    const method = body === undefined ? "GET" : "POST";
    const sent = request(cache.url + path, {
      agent,
      method,
      headers: { "accept-encoding": "gzip", ...headers },
    });
    const [reply] = await once(sent.end(JSON.stringify(body)), "response");
    const bytes = Buffer.concat(await reply.toArray());
    const text = () => String(reply.headers["content-encoding"] ? gunzipSync(bytes) : bytes);
    return {
      status: reply.statusCode,
      etag: reply.headers.etag,
      bytes,
      text,
      json: () => JSON.parse(text()),
    };
  }
  return { house, cache, ask };
}

/** From opening the link to the ended record, which it gives. One who `presses` uses the button. */
async function visit(ask, { gameId, drawsAt, registerPaths }, presses) {
  assert.equal(
    (await ask(`/verify/${gameId}?fbclid=${Math.random()}`, { accept: "text/html" })).status,
    200,
  );
  let last;
  const hasEnded = async () => {
    const reply = await ask(`/games/${gameId}`, last && { "if-none-match": last.etag });
    if (reply.status !== 304) last = reply;
    return reply.status !== 304 && reply.json().status === "revealed";
  };
  let ended = await hasEnded();
  for (const path of registerPaths) assert.equal((await ask(path)).status, 200);
  for (const pace = new Pace(); !ended; ended = await hasEnded()) {
    if (presses && Date.now() >= drawsAt * 1000)
      return (await hasEnded())
        ? last.text()
        : (await ask(`/games/${gameId}/reveal`, {}, {})).text();
    const { wait, spread = 0 } = pace.next({ drawsAt }, Date.now());
    await sleep(wait + spread);
  }
  return last.text();
}

/** What must never come from the cache, each asked for twice or more. */
async function playBeside(house, ask) {
  const { gameId: classic } = await house.post("/games", { chambers: 6, bets: [1] });
  for (const path of [`/games/${classic}/outcome`, "/games"]) {
    assert.equal((await ask(path, OPERATOR)).status, 200);
    assert.equal((await ask(path)).status, 401);
    assert.equal((await ask(path, OPERATOR)).status, 200);
  }
  assert.equal((await ask("/games/series")).status, 404);
  await house.post("/games", { scheme: "series", gameId: "series" });
  const players = [newPlayerSeed(), newPlayerSeed(), newPlayerSeed()];
  await house.post("/games", {
    scheme: "joint",
    gameId: "joint",
    chambers: 6,
    playerHashes: players.map(({ hash }) => hash),
  });
  for (const [nonce, { seed }] of players.entries()) {
    await ask("/games/series/plays", OPERATOR, {
      nonce,
      clientSeed: "otter",
      plays: [{ type: "dice" }],
    });
    assert.equal((await ask("/games/series")).json().playCount, nonce + 1);
    await ask("/games/joint/seeds", {}, { seed });
    assert.equal((await ask("/games/joint")).json().awaiting.length, 2 - nonce);
  }
}

test(
  "5,000 visitors get the winners, and under 2% of their requests reach the service",
  { skip, timeout: 300_000 },
  async (t) => {
    const { house, cache, ask } = await behindCache(t);
    const { gameId, beaconRound, keyId } = await house.post("/games", {
      scheme: "joint",
      open: true,
      register: true,
      gameId: "raffle",
      drawIn: 12,
      draws: [
        {
          type: "raffle",
          count: 3,
          entrants: Array.from({ length: 100 }, (_, i) => `Entrant number ${i}`),
        },
      ],
    });
    const drawsAt = Number(dueAt(beaconRound));
    const [{ id }] = (await ask("/register")).json().registers;
    const registerPaths = [
      "",
      `/${id}/checkpoint`,
      `/${id}/tile/0/000.p/1`,
      `/${id}/tile/entries/000.p/1`,
    ].map((path) => `/register${path}`);

    // Three in four come before the draw, and one in twenty-five cannot wait for the page.
    const arrivals = ((drawsAt * 1000 - Date.now()) * 4) / 3;
    const [records] = await Promise.all([
      Promise.all(
        Array.from({ length: VISITORS }, async (_, i) => {
          await sleep((arrivals * i) / VISITORS);
          return visit(ask, { gameId, drawsAt, registerPaths }, i % 25 === 0);
        }),
      ),
      sleep(arrivals / 2).then(() => playBeside(house, ask)),
    ]);

    const own = await (await fetch(`${house.url}/games/${gameId}`)).text();
    assert.deepEqual([...new Set(records)], [own]);
    const { verdict, winners } = await verify(own, { trustedKeyIds: [keyId] });
    assert.deepEqual([verdict, winners.length], ["verified", 3]);

    const isCrowds = ({ path }) => /^\/(register|\w+\/raffle)/.test(path);
    const crowds = cache.requests().filter(isCrowds);
    const reached = crowds.filter((each) => each.reached);
    const posts = reached.filter(({ method }) => method === "POST").length;
    const bytes = crowds.reduce((sum, each) => sum + each.bytes, 0);
    t.diagnostic(
      `${crowds.length} requests and ${bytes} bytes; ${reached.length} reached the service, ${posts} of them to end the draw`,
    );
    assert.ok(reached.length < 0.02 * crowds.length, `${reached.length} of ${crowds.length}`);
    assert.deepEqual(
      cache.requests().filter((each) => !isCrowds(each) && !each.reached),
      [],
    );
  },
);
