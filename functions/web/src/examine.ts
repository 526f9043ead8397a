import { examine, type Examined } from "./protocol/verifier.js";
import { Refusal } from "./fields/refusal.js";
import { readRound } from "./reading/round.js";
import { tidyHex } from "./fields/shapes.js";
import type { RoundInput, Unreadable, VerifyOptions } from "./types.js";

export type Examination = Examined | { verdict: Unreadable; round?: undefined };

/**
 * The verdict, and with it the round and the recomputed values that the page shows. A receipt that
 * is not `saved` by the player is only a record seen earlier, so no notes in it are theirs.
 */
export function examineInput(
  input: RoundInput,
  { trustedKeyIds = [], receipt }: VerifyOptions,
  saved = true,
): Examination {
  // A string is iterable too, and a lone id is an easy slip.
  const ids = typeof trustedKeyIds === "string" ? [trustedKeyIds] : [...trustedKeyIds];
  let blame = "";
  try {
    const round = readRound(input);
    blame = "The saved receipt is unreadable. ";
    return examine(
      round,
      new Set(ids.map(tidyHex)),
      receipt === undefined || receipt === null ? undefined : readRound(receipt, { saved }),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const field = blame ? "receipt" : error.field;
    return {
      verdict: {
        verdict: "unreadable",
        code: error.code,
        detail: blame + error.message,
        ...(field !== undefined && { field }),
      },
    };
  }
}
