// Cuts an array, JSON Lines, concatenated objects, wrappers or saved replies into rounds. It only
// counts braces, since a JSON parser cannot go on after a damaged round.
import { JsonNumber, JsonObject, parse, type Json } from "../fields/json.js";
import { malformed } from "../fields/refusal.js";
import { body, HEAD } from "../pasted/http.js";
import { entries, holdsRound } from "../reading/wrapper.js";
import { attempt, type Piece } from "./piece.js";

export interface Found {
  piece: Piece;
  /** Whether it is whole JSON with a round in it, sound or not. */
  holdsRound?: boolean;
}

const BETWEEN = /[\s,\u200b]*(```[A-Za-z]*[^\S\r\n]*(?![^\r\n])[\s,]*)*/y;
// A string, which never spans lines; a brace; or the indent of a line that starts with one.
const TOKEN = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|[{}]|\n[ \t]*(?=\{)/g;

function match(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

export function* objects(text: string): Generator<Found> {
  let inArray = false;
  // Set once a round has swallowed its successors, so that no text is scanned more than twice.
  let byLines = false;
  for (let at = 0; (at += match(BETWEEN, text, at)?.length ?? 0) < text.length;) {
    const head = match(HEAD, text, at);
    if (head !== undefined) {
      at += head.length;
      // A redirect or a proxy's reply comes before the real one.
      const next = attempt(() => body(head + text.charAt(at)));
      if (typeof next !== "string") yield { piece: next };
    } else if (text[at] === (inArray ? "]" : "[")) {
      inArray = !inArray;
      at++;
    } else if (text[at] === "{") {
      const { end, doubt } = extent(text, at, byLines);
      const value = parsed(text.slice(at, end));
      const cut = value === undefined ? doubt : undefined;
      byLines ||= cut !== undefined;
      yield* found(text.slice(at, cut ?? end), value);
      at = cut ?? end;
    } else {
      const stray = match(inArray ? /[^][^\r\n,\]]*/y : /[^][^\r\n]*/y, text, at) ?? "";
      yield { piece: stray };
      at += stray.length;
    }
  }
  if (inArray) yield { piece: malformed("The array has no closing ], so rounds may be missing.") };
}

/** Where an object ends, and the first brace in it that may start the next round instead. */
function extent(text: string, start: number, byLines: boolean): { end: number; doubt?: number } {
  let indent = 0;
  while (text[start - indent - 1] === " " || text[start - indent - 1] === "\t") indent++;
  let depth = 0;
  let doubt;
  TOKEN.lastIndex = start;
  for (let token; (token = TOKEN.exec(text)?.[0]);) {
    if (token === "{") depth++;
    else if (token === "}" && --depth === 0) return { end: TOKEN.lastIndex, doubt };
    else if (token.startsWith("\n") && token.length <= indent + 1) {
      if (byLines) return { end: TOKEN.lastIndex };
      doubt ??= TOKEN.lastIndex;
    }
  }
  return { end: text.length, doubt };
}

function parsed(text: string): Json | undefined {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

function found(piece: string, value: Json = null): Found[] {
  const inside = entries(value);
  return inside.length > 1
    ? inside.map((entry) => ({ piece: write(entry), holdsRound: true }))
    : [{ piece, holdsRound: holdsRound(value) }];
}

function write(value: Json): string {
  if (value instanceof JsonNumber) return value.text;
  if (value instanceof JsonObject)
    return `{${value.members.map(([name, member]) => `${JSON.stringify(name)}:${write(member)}`).join()}}`;
  return Array.isArray(value) ? `[${value.map(write).join()}]` : JSON.stringify(value);
}
