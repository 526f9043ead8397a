// What an organiser's browser remembers. It never holds a list of entrants.
import { shelf } from "../../memory/browser.js";
import { Notes, parsed } from "../../memory/notes.js";

const KEY = "fairdraw.organiser.key";
const RAFFLE = "fairdraw.organiser.raffle.";

/** One request that was sent under an id. */
export interface Asked {
  terms: string;
  drawAt: number;
  /** The raffle as its statement has it. */
  draw: string;
  register?: boolean;
  /** Set once it is settled that the raffle was made, but not registered as asked. */
  isLeftOut?: boolean;
}

/** A raffle that this browser asked for. It is noted before the request leaves. */
export interface Attempt {
  gameId: string;
  /** Any of them may be the one that got through. */
  asked: Asked[];
  /** Once its receipt was checked. */
  made?: Asked;
}

const notes = new Notes(shelf);

export const organiser = {
  key(): string | undefined {
    return notes.read(KEY);
  },

  /** The empty text forgets it. */
  keepKey(key: string): void {
    notes.overwrite(KEY, key);
  },

  note(attempt: Attempt): void {
    notes.overwrite(RAFFLE + attempt.gameId, JSON.stringify(attempt));
  },

  forget(gameId: string): void {
    notes.overwrite(RAFFLE + gameId, "");
  },

  /** With what other tabs have added, since one may have sent a request under the same id. */
  attempts(): Attempt[] {
    return read(notes.all((key) => key.startsWith(RAFFLE))).map(({ gameId }) => {
      const copies = read(notes.copies(RAFFLE + gameId));
      const asked = new Map(
        copies.flatMap((copy) => copy.asked).map((each) => [JSON.stringify(each), each]),
      );
      return { gameId, asked: [...asked.values()], made: copies.find(({ made }) => made)?.made };
    });
  },
};

function read(texts: string[]): Attempt[] {
  return texts
    .map((note) => parsed(note) as Attempt | undefined)
    .filter((attempt): attempt is Attempt => Array.isArray(attempt?.asked));
}
