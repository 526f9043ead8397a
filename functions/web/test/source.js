import { buildSync } from "esbuild";

/** A file of `src` as a module, for what the library does not export. */
export function importSource(file) {
  const [{ text }] = buildSync({
    entryPoints: [`src/${file}`],
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return import(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`);
}
