// What this browser remembers of games. Storage may be off, full or cleared at any time, so the
// open page holds its own copy.
const RECEIPT = "fairdraw.receipt.";
const STATEMENT = "fairdraw.statement.";
const LATEST = "fairdraw.latest.";
const OWN = "fairdraw.own.";
const DISCLOSED = "fairdraw.disclosed.";
const SEEN = "fairdraw.seen.";

const memory = new Map<string, string>();

function inStorage(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function read(key: string): string | undefined {
  const value = memory.get(key) ?? inStorage(key);
  if (value !== undefined) memory.set(key, value);
  return value;
}

/** Undefined for a note that is not JSON. */
export function parsed(note: string): unknown {
  try {
    return JSON.parse(note);
  } catch {
    return undefined;
  }
}

/** The first value stays for good: a later, different one is what it is there to catch. */
function writeOnce(key: string, value: string): string {
  const first = read(key) ?? value;
  memory.set(key, first);
  store(key);
  return first;
}

/** Returns whether storage now has what memory has. */
function store(key: string): boolean {
  const value = memory.get(key);
  try {
    if (value !== undefined && localStorage.getItem(key) === null) localStorage.setItem(key, value);
    return localStorage.getItem(key) === value;
  } catch {
    return false;
  }
}

/** The receipt that this browser saw before the game ended. */
export function recall(gameId: string): string | undefined {
  return read(RECEIPT + gameId);
}

export function remember(gameId: string, receipt: string): void {
  writeOnce(RECEIPT + gameId, receipt);
}

/** All that is kept of a large receipt. It catches a swap, and still shows what the house signed. */
export interface SignedStatement {
  gameId: string;
  alpha: string;
  signature: string;
  keyId: string;
}

// Under a key of its own, or a house could pass off a field of its record as the statement.
export function recallStatement(gameId: string): string | undefined {
  return read(STATEMENT + gameId);
}

export function rememberStatement(signed: SignedStatement): void {
  writeOnce(STATEMENT + signed.gameId, JSON.stringify(signed));
}

/** The record with the last slip that this browser saw, if that is later than its receipt. */
export function recallLatest(gameId: string): string | undefined {
  return read(LATEST + gameId);
}

export function rememberLatest(gameId: string, record: string): void {
  overwrite(LATEST + gameId, record);
}

/** The slip that the player's own device checked. No record from the house can replace it. */
export function recallOwn(gameId: string): string | undefined {
  return read(OWN + gameId);
}

export function rememberOwn(gameId: string, receipt: string): void {
  overwrite(OWN + gameId, receipt);
}

/** This page's copy and the stored one, since any tab may add to that. */
export function recallDisclosed(gameId: string): string[] {
  const key = DISCLOSED + gameId;
  return [memory.get(key), inStorage(key)].filter((text) => text !== undefined);
}

export function rememberDisclosed(gameId: string, disclosed: string): void {
  overwrite(DISCLOSED + gameId, disclosed);
}

function overwrite(key: string, value: string): void {
  memory.set(key, value);
  try {
    localStorage.setItem(key, value);
  } catch {
    // Memory still has it.
  }
}

/** Stores again whatever has been cleared. Returns whether this receipt will outlast the page. */
export function keep(gameId: string): boolean {
  for (const key of memory.keys()) store(key);
  return store(RECEIPT + gameId) || store(STATEMENT + gameId);
}

export function wasSeen(statementHash: string): boolean {
  return read(SEEN + statementHash) !== undefined;
}

/** Notes how a statement was seen, unless it was seen before, and gives the first note. */
export function firstSeen(statementHash: string, now: () => string): string {
  return writeOnce(SEEN + statementHash, read(SEEN + statementHash) ?? now());
}

/** The first note on every other statement. */
export function othersSeen(statementHash: string): string[] {
  const keys = new Set(memory.keys());
  try {
    for (const key of Object.keys(localStorage)) keys.add(key);
  } catch {
    // Storage is off.
  }
  return [...keys]
    .filter((key) => key.startsWith(SEEN) && key !== SEEN + statementHash)
    .map((key) => memory.get(key) ?? inStorage(key) ?? "");
}
