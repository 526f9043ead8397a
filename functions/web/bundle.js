// Builds dist/fairdraw.js for npm and, unless given --library, what the verify function serves.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { minify } from "terser";
import { trim } from "./trim.js";

const CREDITS =
  "/*! Fairdraw, Apache-2.0. Includes noble-curves and noble-hashes (MIT, Paul Miller) and jsonc-parser (MIT, Microsoft). */";
const ALSO = "/*! Also Papa Parse (MIT, Matthew Holt) and lean-qr (MIT, David Evans). */";

/**
 * Each is a folder of src/pages with an index.html, a main.ts, and perhaps a style.css and an early.ts that runs first.
 * It is built under its own name.
 * `credits` names what its script includes. One that `loadsLibrary` imports /fairdraw.js at run time,
 * as any web client would. The one `forCrowds` has a limit on its size.
 * @type {{ name: string, credits?: string[], loadsLibrary?: boolean, forCrowds?: boolean }[]}
 */
const PAGES = [
  { name: "verify", credits: [CREDITS, ALSO], forCrowds: true },
  { name: "new", credits: [CREDITS, "/*! Also lean-qr (MIT, David Evans). */"] },
  { name: "register", credits: [CREDITS] },
  { name: "table", loadsLibrary: true },
];

/** @param {string} entry @param {string[]} external */
async function bundle(entry, external = []) {
  const { outputFiles } = await build({
    plugins: [trim],
    entryPoints: [entry],
    external,
    // Its entry point builds tables of names, which no bundler can tell are unused.
    alias: { "jsonc-parser": "./node_modules/jsonc-parser/lib/esm/impl/parser.js" },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    legalComments: "none",
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/**
 * Terser's names compress better than esbuild's, which the limits on size need. It takes seconds.
 * @param {string} bundled
 */
async function squeezed(bundled) {
  const { code = "" } = await minify(bundled, {
    module: true,
    ecma: 2020,
    compress: { passes: 2, keep_fargs: false },
  });
  return code;
}

/** @param {string} inline */
function hashSource(inline) {
  return `'sha256-${createHash("sha256").update(inline).digest("base64")}'`;
}

/**
 * One file with its scripts and style inside, and a policy that admits only those.
 * @param {(typeof PAGES)[number]} page
 */
async function writePage({ name, credits = [], loadsLibrary = false, forCrowds = false }) {
  const folder = `src/pages/${name}`;
  const code = await bundle(`${folder}/main.ts`, loadsLibrary ? ["../../fairdraw.js"] : []);
  const script = [...credits, forCrowds ? await squeezed(code) : code].join("\n");
  const early = existsSync(`${folder}/early.ts`) ? [`{${await bundle(`${folder}/early.ts`)}}`] : [];
  const style = await bundle(
    existsSync(`${folder}/style.css`) ? `${folder}/style.css` : "src/ui/style.css",
  );
  const policy = [
    "default-src 'none'",
    `script-src ${[...early, script].map(hashSource).join(" ")}${loadsLibrary ? " 'self'" : ""}`,
    `style-src ${hashSource(style)}`,
    "connect-src 'self'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join("; ");
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}">${early.map((each) => `<script>${each}</script>`).join("")}<style>${style}</style>`;
  const html = readFileSync(`${folder}/index.html`, "utf8")
    .replace(/\n +/g, "\n")
    .replace("<!-- policy and style -->", () => head)
    .replace("<!-- script -->", () => `<script type="module">${script}</script>`);
  writeFileSync(`target/site/${name}.html`, html);
  writeFileSync(`target/site/${name}.csp`, policy);
}

for (const folder of ["dist", "target/site"]) mkdirSync(folder, { recursive: true });

const library = `${CREDITS}\n${await squeezed(await bundle("src/fairdraw.ts"))}`;
writeFileSync("dist/fairdraw.js", library);
if (!process.argv.includes("--library")) {
  writeFileSync("target/site/fairdraw.js", library);
  writeFileSync("target/site/openapi.json", readFileSync("src/openapi.json"));
  await Promise.all(PAGES.map(writePage));
}
