// This folder decides what a round is worth to a visitor, and in which words. It uses nothing of a
// browser: storage and the clock come in with the visitor, and the house's answer as a text.
import type { Memory } from "../memory/memory.js";
import type { Held } from "./held.js";

/** One open page. */
export interface Visitor {
  memory: Memory;
  trustedKeyIds: string[];
  /** In Unix seconds. */
  now: () => number;
  /** The first sound round that it showed under each id, finished or not. */
  firstShown: Map<string, Held>;
}

export function newVisitor(memory: Memory, trustedKeyIds: string[], now: () => number): Visitor {
  return { memory, trustedKeyIds, now, firstShown: new Map() };
}
