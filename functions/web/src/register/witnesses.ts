// The witnesses that a site names in its keys.
import { readVkey, WITNESS, type NoteKey } from "../tlog/note.js";

/** A key that this page cannot use must not keep it from checking anything else. */
export function witnessesAmong(vkeys: string[] = []): NoteKey[] {
  return vkeys.flatMap((vkey) => readVkey(vkey, WITNESS) ?? []);
}
