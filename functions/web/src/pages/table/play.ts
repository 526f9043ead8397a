// A whole joint game from the player's side: the worked example of a web client.
import { checkReceipt, newPlayerSeed, verify } from "../../fairdraw.js";
import { memory } from "../../memory/browser.js";
import { call, keyIds } from "./call.js";

const TERMS =
  "Fairdraw's example table, for play money. The player pulls chamber 0 and loses the bet if it is loaded.";

/** Gives the loaded chamber. `onReceipt` gets the id before anything is at stake. */
export async function play(bet: number, onReceipt: (gameId: string) => void): Promise<number> {
  const trustedKeyIds = await keyIds();

  // 1. The house gets only the hash of a fresh seed.
  const { seed, hash } = newPlayerSeed();
  const receipt = await call("/table/games", { bet, hash });

  // 2. The seed stays here unless the house signed exactly the game that was agreed.
  const { ok, problems } = await checkReceipt(receipt, {
    trustedKeyIds,
    seed,
    expect: {
      bets: [bet],
      terms: TERMS,
      draws: [{ type: "integer", min: 0, max: 5 }],
      // A seat of the house's own would let it void a game that it is losing.
      playerHashes: [hash],
      revealByAtMost: Date.now() / 1000 + 120,
    },
  });
  if (!ok) throw new Error(problems.join(" "));

  // 3. Keep the receipt, then release the seed. It must never serve another receipt.
  const { gameId } = JSON.parse(receipt) as { gameId: string };
  memory.remember(gameId, receipt);
  onReceipt(gameId);
  await call(`/games/${gameId}/seeds`, { seed });

  // 4. The house reveals. Believe only the outcome recomputed here, against the receipt.
  const round = await call(`/table/games/${gameId}/reveal`, {});
  const verdict = await verify(round, { trustedKeyIds, receipt });
  const loaded = verdict.verdict === "verified" ? verdict.results?.[0]?.[0] : undefined;
  if (loaded === undefined) throw new Error(`The round is ${verdict.verdict}.`);
  return loaded;
}
