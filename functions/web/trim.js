// Leaves out of the bundles what their libraries hold for other callers, and no bundler can tell is unused.
import { readFileSync } from "node:fs";
import ts from "typescript";

/** @param {string} path */
const parse = (path) =>
  ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);

/**
 * The same code, throwing the same errors with no message. Every one of them is caught, and the
 * verdict has words of its own.
 * @param {ts.SourceFile} file
 */
function withoutMessages(file) {
  let kept = "";
  let from = 0;
  /** @param {ts.Node} node */
  const visit = (node) => {
    const message =
      ts.isThrowStatement(node) && ts.isNewExpression(node.expression) && node.expression.arguments;
    if (!message) ts.forEachChild(node, visit);
    else {
      kept += file.text.slice(from, message.pos);
      from = message.end;
    }
  };
  visit(file);
  return kept + file.text.slice(from);
}

/**
 * Papa Parse's `Parser`, without its writer, streams and workers.
 * @param {ts.SourceFile} file
 */
function parserAlone(file) {
  const wanted =
    /^(function (Parser|escapeRegExp|isFunction|stripBom)\(|Papa\.(BYTE_ORDER_MARK|BAD_DELIMITERS|Parser) =)/;
  /** @type {string[]} */
  const kept = [];
  /** @param {ts.Node} node */
  const visit = (node) => {
    const text = ts.isStatement(node) ? node.getText(file) : "";
    if (wanted.test(text)) kept.push(text);
    else ts.forEachChild(node, visit);
  };
  visit(file);
  if (kept.length !== 7) throw new Error("Papa Parse has changed. Bring trim.js up to date.");
  return ["const Papa = {};", ...kept, "export default Papa;"].join("\n");
}

/** @type {import("esbuild").Plugin} */
export const trim = {
  name: "trim",
  setup(build) {
    build.onLoad({ filter: /@noble[\\/]curves[\\/]/ }, ({ path }) => ({
      contents: withoutMessages(parse(path)),
    }));
    build.onLoad({ filter: /papaparse\.min\.js$/ }, ({ path }) => ({
      contents: parserAlone(parse(path.replace(/min\.js$/, "js"))),
    }));
  },
};
