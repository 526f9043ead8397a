// A site's registers, as far as a reader can get them. This folder uses nothing of a browser.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { parsed } from "../memory/notes.js";
import { isCheckpointOf, readCheckpoint, type Checkpoint } from "../tlog/checkpoint.js";
import { LOG, readVkey, type NoteKey } from "../tlog/note.js";
import { Mismatch, type TileSource } from "../tlog/tiles.js";

const MOST_REGISTERS = 100;
// No entry has a kilobyte, so this holds any bundle.
const LONGEST_REPLY = 256 * 1024;
const LONGEST_CHECKPOINT = 16 * 1024;

/**
 * Gives the body at a path from the site's root, cut once it is longer than `most`. For any reply but
 * a 200 it gives the status, and 0 for none. What is `fresh` must not come from a cache.
 */
export type Site = (path: string, most: number, fresh: boolean) => Promise<Uint8Array | number>;

/** Why a register's word is not to be had. */
export type Gap =
  | "unreachable"
  | "missing"
  | "damaged"
  | "unlisted"
  | "relisted"
  | "odd-entry"
  | "unread"
  | "too-long"
  | "broken";

export class Unavailable extends Error {
  constructor(readonly gap: Gap) {
    super(gap);
  }
}

/** Throws again whatever is no fault of the site's. */
export function gapOf(error: unknown): Gap {
  if (error instanceof Mismatch) return "damaged";
  if (error instanceof Unavailable) return error.gap;
  throw error;
}

/** The name of a register in its site's addresses. */
export function idOf({ publicKey }: NoteKey): string {
  return bytesToHex(sha256(publicKey)).slice(0, 8);
}

/** The oldest first. A list that lacks a `known` vkey may be a shared cache's, and is asked for past that. */
export async function listRegisters(site: Site, known: string[]): Promise<NoteKey[]> {
  const keys = await listAt(site, "register");
  const lacking = known.find((vkey) => !keys.some((key) => key.vkey === vkey));
  return lacking ? listAt(site, `register?with=${encodeURIComponent(lacking)}`) : keys;
}

async function listAt(site: Site, path: string): Promise<NoteKey[]> {
  const reply = parsed(text(await get(site, path, LONGEST_REPLY, true)));
  const listed = (reply as { registers?: unknown } | null | undefined)?.registers;
  if (!Array.isArray(listed) || listed.length > MOST_REGISTERS) throw new Unavailable("damaged");
  const keys = listed.map((each: { id?: unknown; key?: unknown } | null) => {
    const key = typeof each?.key === "string" && readVkey(each.key, LOG);
    if (!key || idOf(key) !== each.id) throw new Unavailable("damaged");
    return key;
  });
  if (new Set(keys.map(idOf)).size < keys.length) throw new Unavailable("damaged");
  return keys;
}

export async function servedCheckpoint(site: Site, register: NoteKey): Promise<Checkpoint> {
  const path = `register/${idOf(register)}/checkpoint`;
  const checkpoint = readCheckpoint(text(await get(site, path, LONGEST_CHECKPOINT, true)));
  if (!checkpoint || !isCheckpointOf(register, checkpoint)) throw new Unavailable("damaged");
  return checkpoint;
}

export function tilesOf(site: Site, register: NoteKey): TileSource {
  return (path, fresh) =>
    get(site, `register/${idOf(register)}/tile/${path}`, LONGEST_REPLY, fresh);
}

async function get(site: Site, path: string, most: number, fresh: boolean): Promise<Uint8Array> {
  const reply = await site(path, most, fresh);
  if (typeof reply === "number") throw new Unavailable(reply === 404 ? "missing" : "unreachable");
  if (reply.length > most) throw new Unavailable("damaged");
  return reply;
}

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
