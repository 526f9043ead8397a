import { visit } from "jsonc-parser";
import { malformed, Refusal } from "./refusal.js";
import { decode, notText, requireSmall, trim, UNDECODABLE, withoutFence } from "./text.js";

/** JSON as it was written: numbers keep their digits, and objects keep repeated names. */
export type Json = null | boolean | string | Json[] | JsonNumber | JsonObject;

export class JsonNumber {
  constructor(readonly text: string) {}
}

export type Member = [name: string, value: Json];

export class JsonObject {
  constructor(readonly members: Member[] = []) {}
}

const MAX_DEPTH = 16;
// Names count too. More than any round has.
const MAX_VALUES = 600_000;
const MAX_DIGITS = 65_536;

/** `asJson` may find the JSON in text that is more than that. */
export function toJson(input: unknown, asJson = (text: string) => text): Json {
  if (typeof input !== "string" && !(input instanceof Uint8Array)) return fromValue(input, 1);
  requireSmall(input);
  return parse(asJson(withoutFence(trim(typeof input === "string" ? input : decode(input)))));
}

// JSON.parse would round long numbers and hide repeated names.
export function parse(text: string): Json {
  if (text === "") throw malformed("The input is empty. Send a JSON object.");
  if (text.includes(UNDECODABLE)) throw notText();
  const document: Json[] = [];
  const open: (Json[] | JsonObject)[] = [];
  let name = "";
  let values = 0;
  const add = (value: Json) => {
    const parent = open.at(-1) ?? document;
    values += parent instanceof JsonObject ? 2 : 1;
    if (values > MAX_VALUES)
      throw new Refusal("too-large", `The JSON has more than ${MAX_VALUES} names and values.`);
    if (parent instanceof JsonObject) parent.members.push([name, value]);
    else parent.push(value);
  };
  const begin = (container: Json[] | JsonObject) => {
    add(container);
    requireShallow(open.push(container));
  };
  const end = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: () => {
        begin(new JsonObject());
      },
      onArrayBegin: () => {
        begin([]);
      },
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (property) => {
        name = property;
      },
      onLiteralValue: (value: string | number | boolean | null, offset, length) => {
        if (typeof value === "number" && length > MAX_DIGITS)
          throw malformed(`The JSON has a number of more than ${MAX_DIGITS} digits.`);
        add(
          typeof value === "number" ? new JsonNumber(text.slice(offset, offset + length)) : value,
        );
      },
      onError: (_error, _offset, _length, line, column) => {
        const more = document.length > 0 && open.length === 0;
        throw malformed(
          `The input is not one valid JSON value, at its line ${line + 1}, column ${column + 1}. ${more ? "More follows the first; send one round or request at a time." : hint(text)}`,
        );
      },
    },
    { disallowComments: true },
  );
  return document[0] ?? null;
}

function hint(text: string): string {
  if (/^\{\s*['‘“]/.test(text))
    return "Names and text need straight double quotes; from Python, print it with json.dumps.";
  if (text.startsWith("{") && !text.endsWith("}"))
    return "It does not end with }, so it may have been cut short.";
  return "Look there for a missing or extra quote, comma or bracket, or a line break inside quotes.";
}

function fromValue(value: unknown, depth: number): Json {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "bigint") return new JsonNumber(String(value));
  if (typeof value === "number") {
    // Past 2^53 a number has already lost digits, and its exponent makes the reader say so.
    return new JsonNumber(
      Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value),
    );
  }
  if (typeof value !== "object" || value === null) return null;
  requireShallow(depth);
  if (Array.isArray(value)) return Array.from(value, (item) => fromValue(item, depth + 1));
  return new JsonObject(
    Object.entries(value).map(([name, member]) => [name, fromValue(member, depth + 1)]),
  );
}

/** As `JSON.parse` would give it. */
export function toValue(json: Json): unknown {
  if (json instanceof JsonNumber) return Number(json.text);
  if (json instanceof JsonObject)
    return Object.fromEntries(json.members.map(([name, value]) => [name, toValue(value)]));
  return Array.isArray(json) ? json.map(toValue) : json;
}

function requireShallow(depth: number): void {
  if (depth > MAX_DEPTH) throw malformed(`The JSON is nested deeper than ${MAX_DEPTH} levels.`);
}
