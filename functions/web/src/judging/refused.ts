// A house that does not give a game at all.
import type { Memory } from "../memory/memory.js";
import { disclosedOf } from "./disclosed.js";
import { stored } from "./held.js";

/** The alarm and the receipt that bears it out, if the visitor has one. `status` is the reply's, or 0. */
export function refusedGame(
  memory: Memory,
  gameId: string,
  status: number,
): { alarm: string; receipt: string } | undefined {
  const [kept] = stored(memory, gameId);
  // An outage takes back nothing from a visitor who saw only the end.
  const isRefusal = status >= 400 && status < 500 && status !== 429;
  const disclosed = kept || isRefusal ? disclosedOf(memory, gameId) : undefined;
  const receipt = disclosed && !kept?.read ? JSON.stringify(disclosed) : kept?.text;
  if (!receipt) return undefined;
  return {
    alarm: `You hold a receipt for this game, but the house ${status === 404 ? "now says that there is none" : "is not giving the game"}. Download the receipt and keep it.`,
    receipt,
  };
}
