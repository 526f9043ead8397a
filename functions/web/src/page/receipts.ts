// Receipts that this browser has seen before their games ended. Storage may be off or full.

const PREFIX = "fairdraw.receipt.";

export function recall(gameId: string): string | undefined {
  try {
    return localStorage.getItem(PREFIX + gameId) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The first receipt stays for good: a later, different one is what it is there to catch. */
export function remember(gameId: string, receipt: string): void {
  try {
    if (recall(gameId) === undefined) localStorage.setItem(PREFIX + gameId, receipt);
  } catch {
    // `recall` then finds nothing, and the page asks the player to download the receipt.
  }
}
