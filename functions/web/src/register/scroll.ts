// Reads entries backwards through a site's registers, a bounded number at a time.
import type { Entry } from "../protocol/entry.js";
import { WIDTH, type Tiles } from "../tlog/tiles.js";
import { readEntry } from "./entry.js";

/** How many entries a page reads before anybody asks. */
export const UNASKED = 4096;
/** How many it ever reads. A house can sign for more entries than any browser could hold. */
export const MOST_READ = 200_000;
const SIDE_BY_SIDE = 4;

/** A register's entries below `end`. */
export interface Span {
  tiles: Tiles;
  end: number;
}

export class Scroll {
  /** The newest first. */
  readonly entries: Entry[] = [];
  /** How many were read, and how many of those are no entries. */
  read = 0;
  odd = 0;
  readonly total: number;
  readonly #left: Span[];
  readonly #isWanted: (entry: Entry) => boolean;

  /** `spans` are in the site's order. Only an entry that `isWanted` is held. */
  constructor(spans: Span[], isWanted: (entry: Entry) => boolean = () => true) {
    this.total = spans.reduce((total, { end }) => total + end, 0);
    this.#left = spans.filter(({ end }) => end > 0).map((span) => ({ ...span }));
    this.#isWanted = isWanted;
  }

  /** Whether a browser has read all of it that it ever will. */
  get isSpent(): boolean {
    return this.#next(MOST_READ).length === 0;
  }

  /** Goes on until up to `most` have been read in all. After a failure, it can be asked again. */
  async readTo(most: number, onProgress?: () => void): Promise<void> {
    for (let batch; (batch = this.#next(Math.min(most, MOST_READ))).length > 0;) {
      const bundles = await Promise.all(
        batch.map(async ({ tiles, end }) =>
          (await tiles.bundle(startOf(end) / WIDTH)).slice(0, end - startOf(end)),
        ),
      );
      for (const bundle of bundles) this.#take(bundle);
      onProgress?.();
    }
  }

  /** The ends of the next few bundles, which are of one register. */
  #next(most: number): Span[] {
    const span = this.#left.at(-1);
    const batch: Span[] = [];
    if (!span) return batch;
    for (let { end } = span; end > 0 && batch.length < SIDE_BY_SIDE; end = startOf(end))
      if (this.read + span.end - startOf(end) > most) break;
      else batch.push({ tiles: span.tiles, end });
    return batch;
  }

  #take(bundle: Uint8Array[]): void {
    for (const entry of bundle.map(readEntry).reverse())
      if (!entry) this.odd++;
      else if (this.#isWanted(entry)) this.entries.push(entry);
    this.read += bundle.length;
    const span = this.#left.at(-1);
    if (span && (span.end -= bundle.length) === 0) this.#left.pop();
  }
}

/** Where the bundle begins that has the entry before `end`. */
const startOf = (end: number) => end - 1 - ((end - 1) % WIDTH);
