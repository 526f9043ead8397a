// What a browser remembers of its site's registers. Only what that site gave it may be put here.
import { parsed, type Notes } from "./notes.js";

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
  readonly #prefix: string;

  /** `site` is the path of the site's root, since one origin can have several. */
  constructor(notes: Notes, site: string) {
    this.#prefix = `fairdraw.register.${site} `;
    this.#notes = notes;
  }

  /** The largest that this page or any tab has seen, and any that it could not yet compare with that. */
  checkpoints(register: string): string[] {
    return this.#copies<Checkpoints>(this.#key("checkpoint", register)).flatMap(
      (each) => each.checkpoints,
    );
  }

  keepCheckpoints(register: string, checkpoints: string[]): void {
    const kept: Checkpoints = { register, checkpoints };
    this.#notes.overwrite(this.#key("checkpoint", register), JSON.stringify(kept));
  }

  /** Every register that has a checkpoint here. */
  known(): string[] {
    return this.#notes
      .all((key) => key.startsWith(this.#key("checkpoint")))
      .flatMap((note) => (parsed(note) as Checkpoints | undefined)?.register ?? []);
  }

  fork(register: string): Checkpoints | undefined {
    return this.#copies<Checkpoints>(this.#key("fork", register))[0];
  }

  /** For good, since going back to the first history does not unsign the second. */
  keepFork(fork: Checkpoints): void {
    this.#notes.writeOnce(this.#key("fork", fork.register), JSON.stringify(fork));
  }

  listed(): Listed[] {
    return this.#copies(this.#key("list"));
  }

  keepListed(listed: Listed): void {
    this.#notes.overwrite(this.#key("list"), JSON.stringify(listed));
  }

  /** Where the house first said that a game was registered. */
  place(statementHash: string): KeptPlace | undefined {
    return this.#copies<KeptPlace>(this.#key("place", statementHash))[0];
  }

  keepPlace(statementHash: string, place: KeptPlace): void {
    this.#notes.writeOnce(this.#key("place", statementHash), JSON.stringify(place));
  }

  #key(kind: string, name = ""): string {
    return `${this.#prefix}${kind} ${name}`;
  }

  #copies<T>(key: string): T[] {
    return [...new Set(this.#notes.copies(key))].flatMap(
      (note) => (parsed(note) as T | undefined) ?? [],
    );
  }
}
