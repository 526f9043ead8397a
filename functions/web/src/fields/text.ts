import { malformed, Refusal } from "./refusal.js";

export const MAX_BYTES = 8 << 20;

/** White space, with the invisible characters that come along from web pages and editors. */
const SPACE = /[\t-\r \u00a0\u2000-\u200b\u202f\u3000\ufeff]/;

export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && SPACE.test(text.charAt(start))) start++;
  while (end > start && SPACE.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Drops the lines of a Markdown code block, which come along from a chat. */
export function withoutFence(text: string): string {
  const firstLine = text.startsWith("```") ? text.indexOf("\n") : -1;
  const fenced =
    firstLine > 0 && /^```[A-Za-z]*$/.test(trim(text.slice(0, firstLine))) && text.endsWith("```");
  return fenced ? trim(text.slice(firstLine, -3)) : text;
}

/** Whether trimmed text begins as an object or a list of them does, and not as a title in brackets. */
export function startsAsJson(text: string): boolean {
  return /^(\{(?!\\rtf)|\[\s*([[\]{"]|$))/.test(text);
}

export const LINE_BREAK = /\r\n?|\n/;

export function withoutSpaces(text: string): string {
  return text.split(SPACE).join("");
}

const encoder = new TextEncoder();

/** UTF-8. For short ASCII, a browser's encoder costs more than hashing what it gives. */
export function utf8(text: string): Uint8Array {
  if (text.length > 256) return encoder.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127) return encoder.encode(text);
    bytes[i] = code;
  }
  return bytes;
}

export function requireSmall(input: string | Uint8Array): void {
  if (
    input.length > MAX_BYTES ||
    (typeof input === "string" && input.length > MAX_BYTES / 3 && utf8(input).length > MAX_BYTES)
  ) {
    throw new Refusal("too-large", "The input is over 8 MiB. Send one round or request at a time.");
  }
}

export function notText(): Refusal {
  return malformed("The input is not UTF-8 or UTF-16 text. Save it as UTF-8.");
}

/** Stands for bytes that are not text. No JSON holds it, so only the round that has it is refused. */
export const UNDECODABLE = "\0";

/** JSON starts with an ASCII character, so UTF-16 shows in its mark or in a zero byte. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = "utf-8";
  if (first === 0 || (first === 0xfe && second === 0xff)) encoding = "utf-16be";
  else if (second === 0 || (first === 0xff && second === 0xfe)) encoding = "utf-16le";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder(encoding).decode(bytes).replaceAll("\ufffd", UNDECODABLE);
  }
}
