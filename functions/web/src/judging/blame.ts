// Whether a round differs from a receipt, and whether that accuses the house.
import type { Examination } from "../examine.js";
import type { Held } from "./held.js";

export interface Compared {
  receipt: Held;
  examination: Examination;
}

export function faultOf({ examination }: Compared): string | undefined {
  return examination.round && examination.comparison?.fault;
}

export function differs(compared: Compared): boolean {
  return !compared.examination.round || faultOf(compared) !== undefined;
}

/** The alarm, if signatures or the house's own answer bear one out. */
export function accusation(
  differing: Compared,
  current: Held,
  fromHouse: boolean,
  trustedKeyIds: string[],
): string | undefined {
  const { receipt } = differing;
  const fault = faultOf(differing);
  // What this browser kept by itself was trusted then, even if the house has since dropped that key.
  const accuses =
    (fault === "signer" && trustedKeyIds.includes(receipt.keyId ?? "")) ||
    (fromHouse && (receipt.own ? fault === "round" : fault !== undefined && fault !== "unsigned"));
  if (!accuses) return undefined;
  return receipt.statement === current.statement
    ? "This series departs from your saved slip. Download both, and keep them."
    : "The receipt has changed. This is not the game that you were shown under this id. Download both, and keep them.";
}
