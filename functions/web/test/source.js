import { buildSync } from "esbuild";

/** A file of `src`, or several, as one module, for what the library does not export. `edit` changes its code. */
export function importSource(files, edit = (code) => code) {
  const [{ text }] = buildSync({
    stdin: {
      contents: [files]
        .flat()
        .map((file) => `export * from "./${file}";`)
        .join(""),
      resolveDir: "src",
    },
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return import(`data:text/javascript;base64,${Buffer.from(edit(text)).toString("base64")}`);
}
