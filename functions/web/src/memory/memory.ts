// What a browser remembers of games, and under which keys.
import { Notes, type Shelf } from "./notes.js";
import { RegisterMemory } from "./registers.js";

const RECEIPT = "fairdraw.receipt.";
const STATEMENT = "fairdraw.statement.";
const LATEST = "fairdraw.latest.";
const OWN = "fairdraw.own.";
const DISCLOSED = "fairdraw.disclosed.";
const SEEN = "fairdraw.seen.";

/** All that is kept of a large receipt. It catches a swap, and still shows what the house signed. */
export interface SignedStatement {
  gameId: string;
  alpha: string;
  signature: string;
  keyId: string;
}

export class Memory {
  readonly registers: RegisterMemory;
  readonly #notes: Notes;

  constructor(shelf: Shelf, site = "") {
    this.#notes = new Notes(shelf);
    this.registers = new RegisterMemory(this.#notes, site);
  }

  /** The receipt that this browser saw before the game ended. */
  recall(gameId: string): string | undefined {
    return this.#notes.read(RECEIPT + gameId);
  }

  remember(gameId: string, receipt: string): void {
    this.#notes.writeOnce(RECEIPT + gameId, receipt);
  }

  // Under a key of its own, or a house could pass off a field of its record as the statement.
  recallStatement(gameId: string): string | undefined {
    return this.#notes.read(STATEMENT + gameId);
  }

  rememberStatement(signed: SignedStatement): void {
    this.#notes.writeOnce(STATEMENT + signed.gameId, JSON.stringify(signed));
  }

  /** The record with the last slip that this browser saw, if that is later than its receipt. */
  recallLatest(gameId: string): string | undefined {
    return this.#notes.read(LATEST + gameId);
  }

  rememberLatest(gameId: string, record: string): void {
    this.#notes.overwrite(LATEST + gameId, record);
  }

  /** The slip that the player's own device checked. No record from the house can replace it. */
  recallOwn(gameId: string): string | undefined {
    return this.#notes.read(OWN + gameId);
  }

  rememberOwn(gameId: string, receipt: string): void {
    this.#notes.overwrite(OWN + gameId, receipt);
  }

  /** This page's copy and the stored one, since any tab may add to that. */
  recallDisclosed(gameId: string): string[] {
    return this.#notes.copies(DISCLOSED + gameId);
  }

  rememberDisclosed(gameId: string, disclosed: string): void {
    this.#notes.overwrite(DISCLOSED + gameId, disclosed);
  }

  /** Stores again whatever has been cleared. Returns whether this receipt will outlast the page. */
  keep(gameId: string): boolean {
    this.#notes.storeAll();
    return this.#notes.store(RECEIPT + gameId) || this.#notes.store(STATEMENT + gameId);
  }

  wasSeen(statementHash: string): boolean {
    return this.#notes.read(SEEN + statementHash) !== undefined;
  }

  /** Notes how a statement was seen, unless it was seen before, and gives the first note. */
  firstSeen(statementHash: string, now: () => string): string {
    return this.#notes.writeOnce(
      SEEN + statementHash,
      this.#notes.read(SEEN + statementHash) ?? now(),
    );
  }

  /** The first note on every other statement. */
  othersSeen(statementHash: string): string[] {
    return this.#notes.all((key) => key.startsWith(SEEN) && key !== SEEN + statementHash);
  }
}
