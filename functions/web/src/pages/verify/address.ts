// What the page's own address says.

/** The game in the page's own address, if it is a player's link. */
export function linkedGameId(): string | undefined {
  return location.protocol === "file:"
    ? undefined
    : /\/verify\/([^/]+)$/.exec(location.pathname)?.[1];
}

/** The player's link itself. A saved copy has none, wherever it is served from. */
export function ownLink(): string | undefined {
  return linkedGameId() === undefined || "saved" in document.documentElement.dataset
    ? undefined
    : location.origin + location.pathname;
}

/** Another game's link, from this page. */
export function gamePath(gameId: string): string {
  return `${linkedGameId() === undefined ? "verify" : "."}/${encodeURIComponent(gameId)}`;
}
