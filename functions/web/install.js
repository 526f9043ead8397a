// Installs the locked packages if they are missing or stale. It needs nothing but Node.js and npm.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";

const installed = statSync("node_modules/.package-lock.json", { throwIfNoEntry: false });
if (!installed || installed.mtimeMs < statSync("package-lock.json").mtimeMs) {
  // An npm that runs this hands down its own flags. Standard output belongs to `npm pack`.
  execSync("npm ci --include=dev --ignore-scripts --no-dry-run --no-global", {
    stdio: ["ignore", 2, 2],
  });
}
