import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { utf8 } from "../fields/text.js";
import type { NoteKey } from "../tlog/note.js";
import type { Key } from "./keys.js";

export interface Header {
  gameId: string;
  timestamp: number;
  revealBy: number;
  terms: string;
  bets: string[];
}

/** A round's claim to a place in a register. */
export interface Registration {
  organiser: string | undefined;
  register: NoteKey;
  signature: string;
  proof: string;
}

/** What every signed round has. */
export interface Signed {
  header: Header;
  key: Key;
  keyId: string | undefined;
  signature: string;
  registration: Registration | undefined;
}

/** The protocol's `H`. */
export function hashText(text: string): string {
  return bytesToHex(sha256(utf8(text)));
}

export function textToHex(text: string): string {
  return bytesToHex(utf8(text));
}

export function lines(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name} ${value}\n`)
    .join("");
}

/** The signed text. It is only ever built, never parsed, so what is shown is what was signed. */
export function statement(
  scheme: string,
  { header, key }: Signed,
  own: Record<string, string | number>,
): string {
  const { gameId, timestamp, revealBy, terms, bets } = header;
  return lines({
    "fairdraw/1": scheme,
    gameId,
    keyId: key.id,
    timestamp,
    revealBy,
    terms: hashText(terms),
    bets: hashText(bets.join(",")),
    ...own,
  });
}
