// Every draw in a site's registers.
import type { RegisterMemory } from "../memory/registers.js";
import type { Entry } from "../protocol/entry.js";
import type { NoteKey } from "../tlog/note.js";
import { firstPlaces } from "./entry.js";
import { Breached, forkSeen, keepsList, openRegister, type Breach } from "./history.js";
import { Scroll, type Span } from "./scroll.js";
import { gapOf, listRegisters, type Gap, type Site } from "./site.js";

export interface Draws {
  /** Why there may be more than are listed here. */
  gap: Gap | undefined;
  breach: Breach | undefined;
  /** The newest first, and each once. */
  draws: Entry[];
  read: number;
  total: number;
  /** Whether reading on, or again, could give more. */
  hasMore: boolean;
  /** One that could not be checked has no size. */
  registers: { key: NoteKey; size?: number }[];
}

interface Opened extends Pick<Draws, "gap" | "breach" | "registers"> {
  scroll: Scroll;
}

export class Catalogue {
  #opened: Opened | undefined;

  constructor(
    private readonly site: Site,
    private readonly memory: RegisterMemory,
  ) {}

  /** Goes on until up to `most` entries have been read. `onProgress` gets from 0 to 1. */
  async readTo(most: number, onProgress?: (done: number) => void): Promise<Draws> {
    let failure;
    try {
      if (this.#opened?.gap === "unreachable") this.#opened = undefined;
      const { scroll } = (this.#opened ??= await this.#open());
      await scroll.readTo(most, () => onProgress?.(scroll.read / Math.min(most, scroll.total)));
    } catch (error) {
      failure = gapOf(error);
    }
    const { scroll = new Scroll([]), registers = [] } = this.#opened ?? {};
    const { read, total, entries, odd, isSpent } = scroll;
    const breach = this.#opened?.breach ?? forkSeen(this.memory);
    const unread = isSpent ? "too-long" : "unread";
    const gap =
      failure ?? this.#opened?.gap ?? (odd > 0 ? "odd-entry" : read < total ? unread : undefined);
    return {
      gap: breach ? "broken" : gap,
      breach,
      draws: [...firstPlaces([...entries].reverse()).values()].reverse(),
      read,
      total,
      hasMore: !isSpent || gap === "unreachable",
      registers,
    };
  }

  /** One register that cannot be read does not hide the others. */
  async #open(): Promise<Opened> {
    const keys = await listRegisters(this.site, this.memory.known());
    let gap: Gap | undefined = keepsList(this.memory, keys) ? undefined : "relisted";
    let breach;
    const spans: Span[] = [];
    const registers: Draws["registers"] = [];
    for (const key of keys) {
      try {
        const tiles = await openRegister(this.site, this.memory, key);
        spans.push({ tiles, end: tiles.size });
        registers.push({ key, size: tiles.size });
      } catch (error) {
        gap = gapOf(error);
        if (error instanceof Breached) breach ??= error.breach;
        registers.push({ key });
      }
    }
    return { gap, breach, registers, scroll: new Scroll(spans) };
  }
}
