// The real `serve` with a relay on loopback. Only its copy of drand's public key is the tests' own.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestChain, signatureOf } from "../chain.js";
import { JAR, JAVA, serve } from "./jar.js";

const CHAIN = "dev/fairdraw/core/Chain.class";
const PAGE = "dev/fairdraw/web/verify.html";

/** With `pageToo`, the page that it serves trusts that chain too, and needs its policy bypassed. */
export async function serveWithRelay({ pageToo, ...options } = {}) {
  const relay = createServer((request, response) => {
    const round = Number(request.url.split("/").at(-1));
    response.end(JSON.stringify({ round, signature: signatureOf(round) }));
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");

  const before = mkdtempSync(join(tmpdir(), "fairdraw-chain-"));
  const files = pageToo ? [CHAIN, PAGE] : [CHAIN];
  execFileSync(JAVA.replace(/java$/, "jar"), ["xf", options.jar ?? JAR, ...files], { cwd: before });
  for (const file of files) {
    const real = readFileSync(join(before, file), "latin1");
    assert.notEqual(onTestChain(real), real);
    writeFileSync(join(before, file), onTestChain(real), "latin1");
  }

  const house = await serve({
    ...options,
    before,
    args: ["--relay", `http://127.0.0.1:${relay.address().port}`, ...(options.args ?? [])],
  });
  return {
    ...house,
    async stop() {
      await house.stop();
      relay.close();
      rmSync(before, { recursive: true });
    },
  };
}
