import { buildSync } from "esbuild";

/** A file of `src` as a module, for what the library does not export. `edit` changes its code. */
export function importSource(file, edit = (code) => code) {
  const [{ text }] = buildSync({
    entryPoints: [`src/${file}`],
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return import(`data:text/javascript;base64,${Buffer.from(edit(text)).toString("base64")}`);
}
