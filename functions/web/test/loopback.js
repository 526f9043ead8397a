import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/**
 * A server on 127.0.0.1 that lasts for one test. `answer` gets each request, and gives
 * `[status, body, headers]`, or else deals with the response itself.
 */
export async function loopback(t, answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const { method, url: path, headers } = request;
    requests.push({ method, path, headers, json: body && JSON.parse(body), at: Date.now() });
    const reply = await answer(requests.at(-1), response);
    if (!Array.isArray(reply)) return;
    const [status, json, more] = reply;
    response.writeHead(status, more).end(typeof json === "string" ? json : JSON.stringify(json));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}
