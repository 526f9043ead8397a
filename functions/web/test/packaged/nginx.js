// Debian's nginx on loopback, with the configuration that operators are given.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const NGINX =
  process.env.FAIRDRAW_TOOLS && `${process.env.FAIRDRAW_TOOLS}/nginx/usr/sbin/nginx`;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** In front of `origin`, for one test. */
export async function nginx(t, origin) {
  const folder = mkdtempSync(join(tmpdir(), "fairdraw-nginx-"));
  // Started by root, its worker runs as nobody.
  chmodSync(folder, 0o755);
  const host = `127.0.0.1:${await freePort()}`;
  const site = readFileSync("../../infra/serve/nginx.conf", "utf8")
    .replace("/var/cache/fairdraw", "cache")
    .replace("127.0.0.1:8081", host)
    .replace("127.0.0.1:8080", new URL(origin).host);
  const paths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (name) => `${name}_temp_path ${name};`,
  );
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid pid; events {} http { ${paths.join(" ")}
    log_format counted '$upstream_status $bytes_sent $request_method $uri'; access_log log counted;
    ${site} }`,
  );
  const proxy = spawn(NGINX, ["-p", folder, "-c", "nginx.conf"], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const exited = once(proxy, "exit");
  t.after(async () => {
    proxy.kill();
    await exited;
    rmSync(folder, { recursive: true });
  });
  const url = `http://${host}`;
  while (proxy.exitCode === null && !(await fetch(`${url}/health`).catch(() => undefined)))
    await sleep(50);
  return {
    url,
    /** Each that has been answered, and whether it `reached` the origin. */
    requests: () =>
      readFileSync(join(folder, "log"), "utf8")
        .trim()
        .split("\n")
        .map((line) => {
          const [status, bytes, method, path] = line.split(" ");
          return { reached: status !== "-", bytes: Number(bytes), method, path };
        }),
  };
}
