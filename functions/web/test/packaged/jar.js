// The command line's jar, as the tests of the packaged product run it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/java") : "java";
export const JAR = fileURLToPath(new URL("../../../cli/target/fairdraw.jar", import.meta.url));

/** `before` is a folder of classes that stand in for the jar's. */
export async function serve({ args = [], variables, before, jar = JAR } = {}) {
  const data = mkdtempSync(join(tmpdir(), "fairdraw-serve-"));
  const env = { PATH: process.env.PATH, FAIRDRAW_OPERATOR_KEY: "test-key", ...variables };
  const code = before ? ["-cp", before + delimiter + jar, "dev.fairdraw.cli.Main"] : ["-jar", jar];
  const server = spawn(
    JAVA,
    ["-XX:TieredStopAtLevel=1", ...code, "serve", "--port", "0", "--data", data, ...args],
    {
      env,
      stdio: ["ignore", "pipe", "ignore"],
    },
  );
  let url, table;
  for await (const line of createInterface(server.stdout)) {
    table ??= /Play a game: +(\S+)/.exec(line)?.[1];
    url = /Listening on +(\S+)/.exec(line)?.[1];
    if (url) break;
  }
  if (!url) throw new Error("serve did not start");
  return {
    url,
    table,
    data,
    async post(path, body = {}) {
      const response = await fetch(url + path, {
        method: "POST",
        headers: { authorization: "Bearer test-key" },
        body: JSON.stringify(body),
      });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    },
    async stop() {
      server.kill();
      await once(server, "exit");
      rmSync(data, { recursive: true });
    },
  };
}
