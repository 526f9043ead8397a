// A game's routes, as seen from its link.
import { request, sendEarly, type Fetched, type OnProgress, type Reply } from "./request.js";

const pathOf = (gameId: string) => `../games/${gameId}`;

/** For `fetchRecord` to take up. */
export function askEarly(gameId: string): void {
  sendEarly(pathOf(gameId));
}

/** Gives `last` itself again if the site says that nothing has changed. */
export function fetchRecord(
  gameId: string,
  last?: Fetched,
  onProgress?: OnProgress,
): Promise<Reply> {
  return request(pathOf(gameId), "GET", last, onProgress);
}

/** At an address that no cache has seen. */
export function fetchRecordAfresh(gameId: string): Promise<Reply> {
  return request(`${pathOf(gameId)}?afresh=${Math.random()}`, "GET");
}

export function forceReveal(gameId: string): Promise<Reply> {
  return request(`${pathOf(gameId)}/reveal`, "POST");
}
