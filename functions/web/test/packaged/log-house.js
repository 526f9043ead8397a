// A house on loopback that serves the built pages, and whatever games and registers a test gives it.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { onTestChain } from "../chain.js";
import { trustedKeyIds } from "../house.js";
import { served } from "../log.js";

const page = (name) => readFileSync(`target/site/${name}.html`, "utf8");

export async function logHouse() {
  let site;
  const requests = [];
  const answer = (path, accept) => {
    const { logs, games = [], witnesses, meddle } = site;
    const keys = { keys: trustedKeyIds.map((keyId) => ({ keyId, status: "active" })), witnesses };
    if (path.startsWith("verify/"))
      return onTestChain(page("verify")).replace('"TRUSTED_KEYS"', () => JSON.stringify(keys));
    if (path.startsWith("games/"))
      return JSON.stringify(games.find(({ gameId }) => path === `games/${gameId}`));
    if (path === "register" && accept.includes("text/html")) return page("register");
    return Promise.resolve(meddle?.(path)).then((other) => other ?? served(logs, path));
  };
  const server = createServer(async ({ url, headers }, response) => {
    requests.push(url);
    const body = (await answer(url.slice(1), headers.accept)) ?? 404;
    if (typeof body === "number") response.writeHead(body).end("{}");
    else response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    /** `meddle` may give another body for a register's path, or a status. */
    shows(next) {
      site = next;
      requests.length = 0;
    },
    stop: () => server.close().closeAllConnections(),
  };
}
