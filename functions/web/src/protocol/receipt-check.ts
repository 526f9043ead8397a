// Holds a round to what a player saved. A valid signature shows only that the house signed this, not
// that it signed nothing else. Anyone can edit a copy, so only two signatures accuse.
import { differs, isFinished, NOBODY, skip, type Comparison, type Fault } from "./check.js";
import type { Rules } from "./rules.js";
import { rulesOf, type Round } from "./schemes.js";
import { examine, isSigned, type Examined } from "./verifier.js";

export function receiptCheck(examined: Examined, saved: Round): Comparison {
  const kept = rulesOf(saved);
  const { signed } = kept;
  if (signed && signed.statement === examined.rules.signed?.statement)
    return sameGame(examined, examine(saved, examined.trustedKeyIds, examined.witnesses), signed);
  return signed && isSigned(kept)
    ? otherStatement(examined, signed.header.gameId, signed.key.id)
    : otherGame("receipt", `The receipt is not validly signed${NOBODY}`);
}

/** For a receipt of that id that is validly signed by that key, and is not the round's. */
export function otherStatement(
  { rules, trustedKeyIds }: Examined,
  gameId: string,
  keyId: string,
): Comparison {
  const trusted = trustedKeyIds.has(keyId);
  if (rules.signed && rules.signed.header.gameId !== gameId)
    return otherGame("receipt", `The receipt is another game's${NOBODY}`);
  if (!isSigned(rules))
    return otherGame(trusted ? "round" : "receipt", `The round is not validly signed${NOBODY}`);
  if (rules.keyId === keyId || (trusted && trustedKeyIds.has(rules.keyId ?? "")))
    return otherGame("signer", `Both are validly signed under one id${proof(trusted)}`);
  const stranger = trusted ? "round" : "receipt";
  return otherGame(stranger, `The ${stranger} is under an unknown key${NOBODY}`);
}

export function matches(beyond = ""): Comparison {
  const detail = `The round is the game on your saved receipt.${beyond}`;
  return { check: { name: "receipt", result: "pass", detail } };
}

function otherGame(fault: Fault, why: string): Comparison {
  return differs(fault, `The round is not the game on your saved receipt. ${why}`);
}

function proof(trusted: boolean): string {
  return `, which proves cheating by ${trusted ? "the house" : "whoever holds that key"}.`;
}

function sameGame(
  { rules, findings, trustedKeyIds }: Examined,
  saved: Examined,
  kept: NonNullable<Rules["signed"]>,
): Comparison {
  const broken = saved.verdict.checks.find(({ result }) => result === "fail")?.name;
  const fork = rules.fork?.(findings, kept, saved.findings);
  if (fork !== undefined && (broken !== "signature" || isSigned(rules)))
    return differs("signer", fork + proof(trustedKeyIds.has(kept.key.id)));
  if (broken !== undefined) {
    const why = broken === "signature" ? "is not validly signed" : `fails its own ${broken} check`;
    return differs("receipt", `Your saved receipt ${why}${NOBODY}`);
  }
  const departure = rules.departure?.(kept, findings);
  if (departure) return departure;
  if (!isFinished(saved.findings)) {
    const uncovered = (rules.progress ?? 0) - (saved.rules.progress ?? 0);
    return { ...matches(rules.beyond?.(kept)), uncovered };
  }
  if (isFinished(findings) && rules.ending?.() !== saved.rules.ending?.())
    return differs(
      "unsigned",
      `The round ends differently from your saved copy. An ending is not signed${NOBODY}`,
    );
  return {
    check: skip(
      "receipt",
      "What you saved is the finished round, so it does not show what the house signed beforehand.",
    ),
  };
}
