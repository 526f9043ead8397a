// Texts by key. Storage may be off, full or cleared at any time, so the open page holds its own copy.

/** What outlasts the page. Any call may throw. */
export interface Shelf {
  get(key: string): string | undefined;
  set(key: string, value: string): void;
  keys(): Iterable<string>;
}

/** Undefined for a note that is not JSON. */
export function parsed(note: string): unknown {
  try {
    return JSON.parse(note);
  } catch {
    return undefined;
  }
}

export class Notes {
  readonly #own = new Map<string, string>();
  readonly #shelf: Shelf;

  constructor(shelf: Shelf) {
    this.#shelf = shelf;
  }

  read(key: string): string | undefined {
    const value = this.#own.get(key) ?? this.#shelved(key);
    if (value !== undefined) this.#own.set(key, value);
    return value;
  }

  /** This page's copy and the stored one, which another tab may have changed. */
  copies(key: string): string[] {
    return [this.#own.get(key), this.#shelved(key)].filter((text) => text !== undefined);
  }

  /** The value of every key that is `wanted`. */
  all(wanted: (key: string) => boolean): string[] {
    const keys = new Set(this.#own.keys());
    try {
      for (const key of this.#shelf.keys()) keys.add(key);
    } catch {
      // Storage is off.
    }
    return [...keys].filter(wanted).map((key) => this.#own.get(key) ?? this.#shelved(key) ?? "");
  }

  /** The first value stays for good: a later, different one is what it is there to catch. */
  writeOnce(key: string, value: string): string {
    const first = this.read(key) ?? value;
    this.#own.set(key, first);
    this.store(key);
    return first;
  }

  overwrite(key: string, value: string): void {
    this.#own.set(key, value);
    try {
      this.#shelf.set(key, value);
    } catch {
      // The page still has it.
    }
  }

  /** Returns whether storage now has what the page has. */
  store(key: string): boolean {
    const value = this.#own.get(key);
    if (value === undefined) return false;
    try {
      if (this.#shelf.get(key) === undefined) this.#shelf.set(key, value);
      return this.#shelf.get(key) === value;
    } catch {
      return false;
    }
  }

  /** Stores again whatever has been cleared. */
  storeAll(): void {
    for (const key of this.#own.keys()) this.store(key);
  }

  #shelved(key: string): string | undefined {
    try {
      return this.#shelf.get(key);
    } catch {
      return undefined;
    }
  }
}
