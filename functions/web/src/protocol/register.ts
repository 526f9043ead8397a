// The check `register`: the house signed for a place in a register, and the proof leads there.
import { equalBytes } from "@noble/curves/utils.js";
import { utf8 } from "../fields/text.js";
import { isCheckpointOf, readProof, type Checkpoint } from "../tlog/checkpoint.js";
import { cosignedAt, isUnder, type NoteKey } from "../tlog/note.js";
import { leafHash, rootFrom } from "../tlog/tree.js";
import type { Check, Witnessed } from "../types.js";
import { dueAt } from "./beacon.js";
import { fail } from "./check.js";
import { entryText, titleOf, type Entry } from "./entry.js";
import { signs } from "./keys.js";
import type { Rules } from "./rules.js";
import { hashText, lines, textToHex } from "./statement.js";

/** Where a draw stands in a register. */
export interface Place {
  entry: Entry;
  register: NoteKey;
  index: number;
  checkpoint: Checkpoint;
}

export interface Registered {
  check: Check;
  /** Only if the check passed. */
  place?: Place & { witnesses: Witnessed[] };
}

/** Undefined for a round with no registration. */
export function registerCheck({ signed, open }: Rules, given: NoteKey[]): Registered | undefined {
  if (!signed?.registration) return undefined;
  const { header, key, registration } = signed;
  const { organiser, register, signature } = registration;
  const failed = (detail: string) => ({ check: fail("register", detail) });
  if (!open) return failed("Only a game with a beacon and no players can be in a register.");

  const entry = {
    ...open,
    organiser,
    gameId: header.gameId,
    statement: hashText(signed.statement),
    title: titleOf(header.terms),
  };
  const text = entryText(entry);
  const promise = lines({
    "fairdraw/1": "registration",
    register: register.vkey,
    entry: hashText(text),
  });
  if (!signs(key, textToHex(promise), signature))
    return failed("The game's key did not sign this entry for this register.");
  const proof = readProof(registration.proof);
  if (!proof) return failed("The register's proof is malformed.");
  const { index, path, checkpoint } = proof;
  if (!isCheckpointOf(register, checkpoint))
    return failed("The register did not sign the proof's checkpoint.");
  const root = rootFrom(leafHash(utf8(text)), index, checkpoint.size, path);
  if (!root || !equalBytes(root, checkpoint.root))
    return failed("The proof does not lead from this game to the register's root.");
  const witnesses = cosignedBefore(dueAt(open.beaconRound), checkpoint, given);
  if (!witnesses) return failed("A witness's cosignature does not hold.");
  return {
    check: {
      name: "register",
      result: "pass",
      detail:
        "The game is in the register that its key names. Only that register shows whether other tries came before it.",
    },
    place: { entry, register, index, checkpoint, witnesses },
  };
}

/** In the note's order, and each once. Undefined if any line under one of `given` is bad. */
function cosignedBefore(
  due: bigint,
  { text, signatures }: Checkpoint,
  given: NoteKey[],
): Witnessed[] | undefined {
  const found: Witnessed[] = [];
  for (const signature of signatures)
    for (const witness of given.filter((each) => isUnder(each, signature))) {
      const time = cosignedAt(witness, text, signature);
      if (time === undefined) return undefined;
      if (time < due && !found.some(({ key }) => key === witness.vkey))
        found.push({ key: witness.vkey, time });
    }
  return found;
}
