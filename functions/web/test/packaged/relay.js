// The real `serve` with a relay on loopback. Only its copy of drand's public key is the tests' own.
import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { onTestChain, signatureOf } from "../chain.js";
import { serve } from "./jar.js";

const PACKAGE = "dev/fairdraw/core";

export async function serveWithRelay(options) {
  const relay = createServer((request, response) => {
    const round = Number(request.url.split("/").at(-1));
    response.end(JSON.stringify({ round, signature: signatureOf(round) }));
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");

  const before = "target/test-chain";
  const real = readFileSync(`../core/target/classes/${PACKAGE}/Chain.class`, "latin1");
  assert.notEqual(onTestChain(real), real);
  mkdirSync(`${before}/${PACKAGE}`, { recursive: true });
  writeFileSync(`${before}/${PACKAGE}/Chain.class`, onTestChain(real), "latin1");

  const house = await serve({
    ...options,
    before,
    args: ["--relay", `http://127.0.0.1:${relay.address().port}`],
  });
  return { ...house, stop: () => house.stop().then(() => relay.close()) };
}
