// What came before a draw in its site's registers. Of many tries, only the first has none before it.
import type { RegisterMemory } from "../memory/registers.js";
import { entryText, type Entry } from "../protocol/entry.js";
import type { Place } from "../protocol/register.js";
import { firstPlaces, hasTitleOf, isNear } from "./entry.js";
import { Breached, forkSeen, keepsList, noteSigned, openRegister, type Breach } from "./history.js";
import { Scroll } from "./scroll.js";
import { gapOf, listRegisters, Unavailable, type Gap, type Site } from "./site.js";

export interface Before {
  /** Why there may be more than is listed here. Only with none are these all that there are. */
  gap: Gap | undefined;
  breach: Breach | undefined;
  /** Each list has the newest first. */
  rivals: Entry[];
  /** The organiser's earlier draws that are no rivals. */
  others: Entry[];
  /** How many earlier draws of other organisers are due within a day of this one. */
  near: number;
  read: number;
  total: number;
  /** How many registers the site lists. */
  registers: number;
}

export class Search {
  #scroll: Scroll | undefined;
  #registers = 0;
  #keepsList = false;

  /** `place` must be from a sound round under a trusted key, which `site` itself gave. */
  constructor(
    private readonly site: Site,
    private readonly memory: RegisterMemory,
    private readonly place: Place,
  ) {}

  /** Goes on until up to `most` earlier entries have been read. `onProgress` gets from 0 to 1. */
  async readTo(most: number, onProgress?: (done: number) => void): Promise<Before> {
    let gap, breach;
    try {
      const scroll = (this.#scroll ??= await this.#open());
      await scroll.readTo(most, () => onProgress?.(scroll.read / Math.min(most, scroll.total)));
      gap = this.#gapIn(scroll);
    } catch (error) {
      gap = gapOf(error);
      if (error instanceof Breached) breach = error.breach;
    }
    breach = forkSeen(this.memory) ?? breach;
    const { entries = [], read = 0, total = 0 } = this.#scroll ?? {};
    return {
      ...sorted(this.place.entry, entries),
      gap: breach ? "broken" : gap,
      breach,
      read,
      total,
      registers: this.#registers,
    };
  }

  async #open(): Promise<Scroll> {
    const { site, memory } = this;
    const { entry: own, register, index, checkpoint } = this.place;
    noteSigned(memory, register, checkpoint);
    const registers = await listRegisters(site, [register.vkey, ...memory.known()]);
    this.#registers = registers.length;
    this.#keepsList = keepsList(memory, registers);
    const at = registers.findIndex(({ vkey }) => vkey === register.vkey);
    if (at < 0) throw new Unavailable("unlisted");

    const last = { tiles: await openRegister(site, memory, register, checkpoint), end: index };
    const spans = [];
    for (const earlier of registers.slice(0, at)) {
      const tiles = await openRegister(site, memory, earlier);
      spans.push({ tiles, end: tiles.size });
    }
    return new Scroll(
      [...spans, last],
      (entry) => entry.organiser === own.organiser || isNear(entry, own),
    );
  }

  #gapIn(scroll: Scroll): Gap | undefined {
    if (scroll.read < scroll.total) return scroll.isSpent ? "too-long" : "unread";
    if (!this.#keepsList) return "relisted";
    return scroll.odd > 0 ? "odd-entry" : undefined;
  }
}

function sorted(own: Entry, newestFirst: Entry[]): Pick<Before, "rivals" | "others" | "near"> {
  const places = firstPlaces([...newestFirst].reverse().concat(own));
  // The draw itself may be there twice, and then counts at its first place too.
  const earlier = [...places.values()]
    .slice(0, [...places.keys()].indexOf(entryText(own)))
    .reverse();
  const theirs = earlier.filter(({ organiser }) => organiser === own.organiser);
  const isRival = (entry: Entry) => hasTitleOf(entry, own) || isNear(entry, own);
  return {
    rivals: theirs.filter(isRival),
    others: theirs.filter((entry) => !isRival(entry)),
    near: earlier.length - theirs.length,
  };
}
