// Holds a site to one history: the registers that it has listed, and the checkpoints that it has signed.
import { equalBytes } from "@noble/curves/utils.js";
import type { Checkpoints, RegisterMemory } from "../memory/registers.js";
import { isCheckpointOf, readCheckpoint, type Checkpoint } from "../tlog/checkpoint.js";
import { isUnder, type NoteKey } from "../tlog/note.js";
import { Tiles } from "../tlog/tiles.js";
import { gapOf, servedCheckpoint, tilesOf, Unavailable, type Site } from "./site.js";

// A comparison that succeeds leaves one.
const MOST_KEPT = 16;

/** Two signed checkpoints that one growing list cannot account for. */
export interface Breach extends Checkpoints {
  /** `fork`: neither extends the other. `shrunk`: the site no longer shows the larger one. */
  how: "fork" | "shrunk";
}

export class Breached extends Unavailable {
  constructor(readonly breach: Breach) {
    super("broken");
  }
}

/** Notes the site's list, and tells whether it has every register known before, each in its place. */
export function keepsList(memory: RegisterMemory, registers: NoteKey[]): boolean {
  const keys = registers.map(({ vkey }) => vkey);
  const begins = (all: string[], start: string[]) => start.every((key, i) => all[i] === key);
  const before = memory.listed();
  // A shorter list may be a stale cache, so it is not held against the site once it is whole again.
  const isBroken = before.some(
    (each) => each.isBroken === true || !(begins(keys, each.keys) || begins(each.keys, keys)),
  );
  const hasGrown = before.every((each) => begins(keys, each.keys));
  if (isBroken || hasGrown) memory.keepListed({ keys, isBroken });
  return !isBroken && hasGrown && memory.known().every((key) => keys.includes(key));
}

/** Keeps a signed checkpoint until it can be compared, since the house may now withhold its tiles. */
export function noteSigned(
  memory: RegisterMemory,
  register: NoteKey,
  checkpoint: Checkpoint,
): void {
  const notes = new Set(memory.checkpoints(register.vkey)).add(asEvidence(register, checkpoint));
  memory.keepCheckpoints(register.vkey, [...notes].slice(0, MOST_KEPT));
}

/**
 * The register at the largest size that it is known to have signed, once every other checkpoint is
 * shown to be a part of that. `proven` is the one in a game's proof.
 */
export async function openRegister(
  site: Site,
  memory: RegisterMemory,
  register: NoteKey,
  proven?: Checkpoint,
): Promise<Tiles> {
  const { vkey } = register;
  const breach = (how: Breach["how"], ...both: Checkpoint[]) => {
    const evidence = { register: vkey, checkpoints: both.map((one) => asEvidence(register, one)) };
    if (how === "fork") memory.keepFork(evidence);
    return new Breached({ how, ...evidence });
  };
  const served = await servedCheckpoint(site, register);
  noteSigned(memory, register, served);
  const notes = memory.checkpoints(vkey);
  const kept = notes.flatMap((note) => readCheckpoint(note) ?? []);
  const all = [...kept.filter((each) => isCheckpointOf(register, each)), proven ?? served, served];

  // Two roots for one size need no tiles, which a house could withhold.
  for (const one of all)
    for (const other of all)
      if (one.size === other.size && !equalBytes(one.root, other.root))
        throw breach("fork", one, other);

  const largest = all.reduce((most, each) => (each.size > most.size ? each : most));
  let tiles, stray;
  try {
    tiles = await Tiles.open(largest, tilesOf(site, register));
    for (const each of all) if (!(await tiles.extends(each))) stray ??= each;
  } catch (error) {
    // A smaller checkpoint may be a stale cache, but then the larger one's tiles are still served.
    if (served.size < largest.size && gapOf(error) !== "unreachable")
      throw breach("shrunk", largest, served);
    throw error;
  }
  if (stray) throw breach("fork", stray, largest);
  // Another tab may have kept one meanwhile, which nothing here was compared with.
  if (memory.checkpoints(vkey).every((note) => notes.includes(note)))
    memory.keepCheckpoints(vkey, [asEvidence(register, largest)]);
  return tiles;
}

/** A fork that this browser has ever seen on this site. */
export function forkSeen(memory: RegisterMemory): Breach | undefined {
  const [fork] = memory.known().flatMap((register) => memory.fork(register) ?? []);
  return fork && { how: "fork", ...fork };
}

/** With the register's own signature alone, since anyone can pad a note with others. */
export function asEvidence(register: NoteKey, { text, signatures }: Checkpoint): string {
  return `${text}\n${signatures.find((each) => isUnder(register, each))?.line ?? ""}\n`;
}
