// C2SP's signed notes: a text, an empty line, and a line for each signature.
//
//     example.com/register/0a1b2c3d
//     1
//     r/fnUV21hqY26TyufGCWF+R2MIp9aMVD4gfUIPXaNbA=
//
//     — example.com/register/0a1b2c3d FJoQbbem…
//
// A key is written as a vkey: its name, its id and its bytes, with a plus between them.
import { ed25519 } from "@noble/curves/ed25519.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, concatBytes } from "@noble/hashes/utils.js";
import { utf8 } from "../fields/text.js";
import { fromBase64 } from "./base64.js";

/** The first byte of a key that signs a log's checkpoints, and of one that cosigns them. */
export const LOG = 1;
export const WITNESS = 4;

const MOST_SIGNATURES = 100;
const NAME = /^[^+\p{White_Space}\p{Cc}\p{Cs}]+$/u;

export interface NoteKey {
  vkey: string;
  name: string;
  /** 8 hex digits. */
  id: string;
  publicKey: Uint8Array;
}

export interface NoteSignature {
  name: string;
  id: string;
  bytes: Uint8Array;
  /** As the note has it, with no newline. */
  line: string;
}

export interface Note {
  /** With its last newline. */
  text: string;
  signatures: NoteSignature[];
}

/** Undefined unless it is an Ed25519 key of that `type`, under its own id. */
export function readVkey(vkey: string, type: number): NoteKey | undefined {
  const [, name = "", id = "", encoded = ""] = /^([^+]+)\+([0-9a-f]{8})\+(.{44})$/.exec(vkey) ?? [];
  const bytes = fromBase64(encoded);
  return NAME.test(name) &&
    bytes?.length === 33 &&
    bytes[0] === type &&
    bytesToHex(sha256(concatBytes(utf8(`${name}\n`), bytes))).startsWith(id)
    ? { vkey, name, id, publicKey: bytes.subarray(1) }
    : undefined;
}

/** Undefined if it is malformed. No signature is checked. */
export function readNote(note: string): Note | undefined {
  const split = note.lastIndexOf("\n\n");
  if (split < 0 || !note.endsWith("\n") || /[^\n -\u{10ffff}]|\p{Cs}/u.test(note)) return undefined;
  const signatures = note
    .slice(split + 2, -1)
    .split("\n")
    .map(readSignature);
  return signatures.length <= MOST_SIGNATURES && signatures.every((each) => each !== undefined)
    ? { text: note.slice(0, split + 1), signatures }
    : undefined;
}

function readSignature(line: string): NoteSignature | undefined {
  const [, name = "", encoded = ""] = /^— ([^ ]+) ([^ ]+)$/.exec(line) ?? [];
  const bytes = fromBase64(encoded);
  return NAME.test(name) && bytes && bytes.length >= 5
    ? { name, id: bytesToHex(bytes.subarray(0, 4)), bytes: bytes.subarray(4), line }
    : undefined;
}

export function isUnder(key: NoteKey, { name, id }: NoteSignature): boolean {
  return name === key.name && id === key.id;
}

/** Whether the note has a line under this key, and every such line holds. */
export function isSignedBy(key: NoteKey, { text, signatures }: Note): boolean {
  const own = signatures.filter((each) => isUnder(key, each));
  return own.length > 0 && own.every(({ bytes }) => verifies(key, text, bytes));
}

/** The time at which a witness cosigned `text`, in Unix seconds. Undefined if it did not. */
export function cosignedAt(
  key: NoteKey,
  text: string,
  { bytes }: NoteSignature,
): number | undefined {
  const time = bytes.subarray(0, 8).reduce((total, byte) => total * 256 + byte, 0);
  return Number.isSafeInteger(time) &&
    verifies(key, `cosignature/v1\ntime ${time}\n${text}`, bytes.subarray(8))
    ? time
    : undefined;
}

function verifies({ publicKey }: NoteKey, message: string, signature: Uint8Array): boolean {
  return (
    signature.length === 64 &&
    ed25519.verify(signature, utf8(message), publicKey, { zip215: false })
  );
}
