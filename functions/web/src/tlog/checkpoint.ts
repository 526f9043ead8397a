// A log's signed word on its size and root, and a proof that an entry is under that root.
import { fromBase64 } from "./base64.js";
import { isSignedBy, readNote, type Note, type NoteKey } from "./note.js";
import type { Hash } from "./tree.js";

export interface Checkpoint extends Note {
  origin: string;
  size: number;
  root: Hash;
}

export interface Proof {
  index: number;
  path: Hash[];
  checkpoint: Checkpoint;
}

/** Undefined if it is malformed. No signature is checked. */
export function readCheckpoint(text: string): Checkpoint | undefined {
  const note = readNote(text);
  const lines = note?.text.slice(0, -1).split("\n") ?? [];
  const [origin = "", digits = "", encoded = ""] = lines;
  const size = decimal(digits);
  const root = hashIn(encoded);
  return note && root && size !== undefined && !lines.includes("")
    ? { ...note, origin, size, root }
    : undefined;
}

export function isCheckpointOf(log: NoteKey, checkpoint: Checkpoint): boolean {
  return checkpoint.origin === log.name && isSignedBy(log, checkpoint);
}

/** Reads a tlog-proof. Undefined if it is malformed. */
export function readProof(text: string): Proof | undefined {
  const split = text.indexOf("\n\n");
  const [header, ...lines] = text.slice(0, split).split("\n");
  if (split < 0 || header !== "c2sp.org/tlog-proof@v1") return undefined;
  if (lines[0]?.startsWith("extra ") && !fromBase64(lines.shift()?.slice(6) ?? ""))
    return undefined;
  const [place = "", ...hashes] = lines;
  const index = place.startsWith("index ") ? decimal(place.slice(6)) : undefined;
  const path = hashes.map(hashIn);
  const checkpoint = readCheckpoint(text.slice(split + 2));
  return index !== undefined && checkpoint && path.every((hash) => hash !== undefined)
    ? { index, path, checkpoint }
    : undefined;
}

function decimal(digits: string): number | undefined {
  return /^(0|[1-9][0-9]*)$/.test(digits) && Number.isSafeInteger(Number(digits))
    ? Number(digits)
    : undefined;
}

function hashIn(line: string): Hash | undefined {
  const bytes = fromBase64(line);
  return bytes?.length === 32 ? bytes : undefined;
}
