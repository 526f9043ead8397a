import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import { hiddenName as hide } from "./draws/raffle.js";
import { examineInput } from "./examine.js";
import { nearMiss } from "./near-miss.js";
import { hashText } from "./protocol/statement.js";
import { receiptProblems } from "./receipt.js";
import type {
  ReceiptCheck,
  ReceiptOptions,
  RoundInput,
  Unreadable,
  Verdict,
  VerifyOptions,
} from "./types.js";

export type * from "./types.js";
export type * from "./client/api.js";
export { FairdrawError } from "./client/error.js";
export { House } from "./client/house.js";
export { Series } from "./client/series.js";

/** Checks a round on this machine. Bad input, or a misspelt option, resolves to the `unreadable` verdict. */
export function verify(
  round: RoundInput,
  options: VerifyOptions = {},
): Promise<Verdict | Unreadable> {
  return Promise.resolve().then(() => nearMiss(options) ?? examineInput(round, options).verdict);
}

/** A fresh seed for one joint game, and the hash to give the house with the bet. */
export function newPlayerSeed(): { seed: string; hash: string } {
  const seed = bytesToHex(randomBytes(32));
  return { seed, hash: hashText(seed) };
}

/** Step 3 of a joint game. Release the seed only if `ok`, and for this one receipt only, ever. */
export function checkReceipt(
  receipt: RoundInput,
  options: ReceiptOptions = {},
): Promise<ReceiptCheck> {
  return Promise.resolve().then(() => {
    const problems = receiptProblems(receipt, options, Date.now() / 1000);
    return { ok: problems.length === 0, problems };
  });
}

/** What stands for `name` in a raffle that hides names. Whoever can guess a name can confirm it. */
export function hiddenName(gameId: string, name: string): string {
  return hide(gameId, name);
}
