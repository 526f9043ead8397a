// The files and texts that people bring, with their right results.
import { readFileSync } from "node:fs";

export const INPUTS = new URL("../../../tests/inputs/", import.meta.url);
const read = (file) => readFileSync(new URL(file, INPUTS), "utf8");
const { cases, trustedKeyId } = JSON.parse(read("forms.json"));

export const trustedKeyIds = [trustedKeyId];

export const FORMS = [
  ...cases,
  ...Object.entries(JSON.parse(read("right-results.json")))
    .filter(([name]) => name.startsWith("rounds/") && !name.endsWith(".gz"))
    .map(([name, right]) => ({
      name,
      text: read(name),
      table: name.endsWith(".csv"),
      verdicts: ["unreadable"],
      ...right,
    })),
];

/** Bets as sites write them, with what is named as not checked. */
export const BETS = JSON.parse(read("bets.json")).cases;

/** What the page finds in a file. It is no export of the library, so it is bundled here. */
export const pageReader = () => bundled("src/files/contents.ts");

export async function bundled(file) {
  const { buildSync } = await import("esbuild");
  const [{ text }] = buildSync({
    entryPoints: [file],
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return import(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`);
}
