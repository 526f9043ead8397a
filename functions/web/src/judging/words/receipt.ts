// How a round stands to the visitor's receipt.
import type { Examined } from "../../protocol/verifier.js";

export function receiptState({ verdict }: Examined, held: boolean, kept?: boolean): string {
  if (verdict.verdict === "pending") {
    return kept
      ? "This browser holds the receipt, and will warn you if it changes. Download it to keep a copy."
      : "This browser does not hold the receipt. Download it now, and compare with it when the game ends.";
  }
  if (!held)
    return "This browser did not see the game before it ended. If you saved its receipt then, compare with it here.";
  const compared = verdict.checks.find(({ name }) => name === "receipt");
  if (compared?.result === "skipped") return compared.detail;
  return compared?.result === "pass"
    ? "This round matches the receipt that you had."
    : "This round does not match the receipt that you had.";
}
