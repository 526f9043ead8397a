// Seeded damage to the texts and bytes that a register is made of.
import { below, pick } from "./packaged/chance.js";

const ODD = [
  ..."\n\n\n \t\r+=/0019AQgz—\u00a0\u0085\u2028\u007f\0\ufeff😀",
  "\ud800",
  "\n\n",
  "==",
];
const LINES = [
  ...["", "extra ", "extra AA==", "extra AB==", "extra", "index 0", "index 00", "more"],
  ...["9007199254740991", "9007199254740992", "— a AAAAAAA=", "— a AAAAAA==", "— a+b AAAAAAA="],
];

export function mutateText(text) {
  const at = below(text.length);
  const lines = text.split("\n");
  const line = below(lines.length);
  const withLines = (count, ...added) => lines.toSpliced(line, count, ...added).join("\n");
  return pick([
    () => text.slice(0, at),
    () => text.slice(0, at) + text.slice(at + 1),
    () => text.slice(0, at) + pick(ODD) + text.slice(at),
    () => text.slice(0, at) + pick(ODD) + text.slice(at + 1),
    () => withLines(1),
    () => withLines(0, lines[line]),
    () => withLines(below(2), pick(LINES)),
    () => withLines(1, lines[line] + pick(ODD)),
    () => text + "— a AAAAAAA=\n".repeat(pick([1, 97, 98, 99, 100])),
  ])();
}

export function mutateBytes(bytes) {
  const at = below(bytes.length);
  return pick([
    () => bytes.subarray(0, at),
    () => Buffer.concat([bytes, Buffer.alloc(1 + below(32))]),
    () => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1)]),
    () => bytes.map((byte, i) => (i === at ? byte ^ (1 << below(8)) : byte)),
    () => bytes.map((byte, i) => (i === at % 2 ? byte ^ (1 << below(8)) : byte)),
  ])();
}
