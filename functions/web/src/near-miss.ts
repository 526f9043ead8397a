import type { Unreadable } from "./types.js";

// Each as it is compared, and the option that it stands for.
const MEANT = Object.entries({
  receipt: "receipt",
  trustedkeyids: "trustedKeyIds",
  trustedkeys: "trustedKeyIds",
  trustedwitnesses: "trustedWitnesses",
});

/**
 * Refuses a slip in the name of one of `verify`'s options, which would leave a check out without a
 * word. Other names pass, since a caller may keep its own data in the same object.
 */
export function nearMiss(options: object): Unreadable | undefined {
  for (const field of Object.keys(options)) {
    const folded = field.toLowerCase().replace(/[^\p{L}\d]/gu, "");
    const meant = MEANT.find(([name]) => within(2, folded, name))?.[1];
    if (meant !== undefined && meant !== field) {
      const detail = `${field} is not an option; did you mean ${meant}?`;
      return { verdict: "unreadable", code: "invalid-field", detail, field };
    }
  }
  return undefined;
}

/** An edit adds, drops or changes a letter, or swaps two neighbours. */
function within(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  const rest = (left: number, i: number, j: number) => within(left, a.slice(i), b.slice(j));
  if (a[0] === b[0]) return rest(edits, 1, 1);
  return (
    edits > 0 &&
    (rest(edits - 1, 1, 0) ||
      rest(edits - 1, 0, 1) ||
      rest(edits - 1, 1, 1) ||
      (a[0] === b[1] && a[1] === b[0] && rest(edits - 1, 2, 2)))
  );
}
