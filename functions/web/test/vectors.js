// The project's vector files, and other people's data where it lies beside the checkout.
import { existsSync, readdirSync, readFileSync } from "node:fs";

const ROOT = new URL("../../../", import.meta.url);

export const own = (name) => JSON.parse(readFileSync(new URL(`vectors/${name}`, ROOT)));

export function outside(name) {
  const file = new URL(`../shared/outside/${name}`, ROOT);
  return existsSync(file) ? JSON.parse(readFileSync(file)) : undefined;
}

export const round = (file, name) => own(file).cases.find((each) => each.name === name).round;
export const FILES = readdirSync(new URL("vectors", ROOT)).sort();
export const trustedKeyIds = [...new Set(FILES.map((file) => own(file).trustedKeyId))];
