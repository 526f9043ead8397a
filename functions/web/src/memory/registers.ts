// What a browser remembers of its site's registers. Only what that site gave it may be put here.
import { parsed, type Notes } from "./notes.js";

const CHECKPOINT = "fairdraw.checkpoint.";
const FORK = "fairdraw.fork.";
const LISTED = "fairdraw.registers";
const PLACE = "fairdraw.place.";

/** A register's vkey, and signed checkpoints of it. */
export interface Checkpoints {
  register: string;
  checkpoints: string[];
}

export interface Listed {
  /** Their vkeys, the oldest first. */
  keys: string[];
  /** Whether the site has since given a list that cannot have grown from this one. */
  isBroken?: boolean;
}

export interface KeptPlace {
  entry: string;
  register: string;
  index: number;
  checkpoint: string;
}

export class RegisterMemory {
  readonly #notes: Notes;

  constructor(notes: Notes) {
    this.#notes = notes;
  }

  /** The largest that this page has seen, and that any tab has. */
  checkpoints(register: string): string[] {
    return this.#copies<Checkpoints>(CHECKPOINT + register).flatMap((each) => each.checkpoints);
  }

  keepCheckpoint(register: string, checkpoint: string): void {
    const kept: Checkpoints = { register, checkpoints: [checkpoint] };
    this.#notes.overwrite(CHECKPOINT + register, JSON.stringify(kept));
  }

  /** Every register that has a checkpoint here. */
  known(): string[] {
    return this.#notes
      .all((key) => key.startsWith(CHECKPOINT))
      .flatMap((note) => (parsed(note) as Checkpoints | undefined)?.register ?? []);
  }

  fork(register: string): Checkpoints | undefined {
    return this.#copies<Checkpoints>(FORK + register)[0];
  }

  /** For good, since going back to the first history does not unsign the second. */
  keepFork(fork: Checkpoints): void {
    this.#notes.writeOnce(FORK + fork.register, JSON.stringify(fork));
  }

  listed(): Listed[] {
    return this.#copies(LISTED);
  }

  keepListed(listed: Listed): void {
    this.#notes.overwrite(LISTED, JSON.stringify(listed));
  }

  /** Where the house first said that a game was registered. */
  place(statementHash: string): KeptPlace | undefined {
    return this.#copies<KeptPlace>(PLACE + statementHash)[0];
  }

  keepPlace(statementHash: string, place: KeptPlace): void {
    this.#notes.writeOnce(PLACE + statementHash, JSON.stringify(place));
  }

  #copies<T>(key: string): T[] {
    return [...new Set(this.#notes.copies(key))].flatMap(
      (note) => (parsed(note) as T | undefined) ?? [],
    );
  }
}
