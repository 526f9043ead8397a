import { utf8ToBytes } from "@noble/hashes/utils.js";

const ESCAPES: Record<string, number> = { n: 10, r: 13, t: 9 };

/** What stands between the quotes, if the text is bytes as Python prints them: `b'…'`. */
export function insideBytesLiteral(text: string): string | undefined {
  return /^b(['"])(.*)\1$/s.exec(text)?.[2];
}

export function unescapeBytes(inside: string): Uint8Array {
  // Splitting on a group puts each escape at an odd index.
  const parts = inside.split(/\\(x[0-9a-fA-F]{2}|[nrt\\'"])/);
  return Uint8Array.from(
    parts.flatMap((part, i) => {
      if (i % 2 === 0) return [...utf8ToBytes(part)];
      return part.startsWith("x")
        ? parseInt(part.slice(1), 16)
        : (ESCAPES[part] ?? part.charCodeAt(0));
    }),
  );
}
