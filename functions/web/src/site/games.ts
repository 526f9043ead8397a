// A game's routes, as seen from its link.
import { request, type Fetched, type OnProgress, type Reply } from "./request.js";

/** Gives `last` itself again if the site says that nothing has changed. */
export function fetchRecord(
  gameId: string,
  last?: Fetched,
  onProgress?: OnProgress,
): Promise<Reply> {
  return request(`../games/${gameId}`, "GET", last, onProgress);
}

/** At an address that no cache has seen. */
export function fetchRecordAfresh(gameId: string): Promise<Reply> {
  return request(`../games/${gameId}?afresh=${Math.random()}`, "GET");
}

export function forceReveal(gameId: string): Promise<Reply> {
  return request(`../games/${gameId}/reveal`, "POST");
}
