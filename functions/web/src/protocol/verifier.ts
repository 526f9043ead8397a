import type { Check, Verdict } from "../types.js";
import { check, fail, skip, type Findings } from "./check.js";
import { signs } from "./keys.js";
import type { Rules } from "./rules.js";
import { rulesOf, type Round } from "./schemes.js";
import { textToHex } from "./statement.js";

export interface Examined {
  verdict: Verdict;
  round: Round;
  rules: Rules;
  findings: Findings;
}

/** Runs the protocol's checks in order and gives the verdict, with no saved receipt. */
export function examine(round: Round, trustedKeyIds: ReadonlySet<string>): Examined {
  const rules = rulesOf(round);
  const signed = signature(rules);
  const findings = rules.run();
  const { keyId } = rules;
  const own = [...findings.checks, skip("receipt", "No saved receipt was given to compare with.")];
  // With no key there is no house to have signed it, or to have it on record.
  const checks =
    keyId === undefined
      ? own
      : [signed, ...own, skip("stored", "The round was not compared with a game on record.")];
  const trusted = signed.result === "pass" && keyId !== undefined && trustedKeyIds.has(keyId);
  return { round, rules, findings, verdict: verdictOf(rules, findings, checks, trusted) };
}

/** The same round with another `receipt` check. Nothing is recomputed. */
export function withReceipt(examined: Examined, receipt: Check): Examined {
  const { rules, findings, verdict } = examined;
  const checks = verdict.checks.map((each) => (each.name === "receipt" ? receipt : each));
  return { ...examined, verdict: verdictOf(rules, findings, checks, verdict.trusted) };
}

function verdictOf(rules: Rules, findings: Findings, checks: Check[], trusted: boolean): Verdict {
  const kind = decide(checks, findings, trusted);
  const { bulletIndex, results } = findings;
  return {
    verdict: kind,
    trusted,
    scheme: rules.scheme,
    ...(rules.signed && { gameId: rules.signed.header.gameId }),
    ...(rules.keyId !== undefined && { keyId: rules.keyId }),
    ...(kind !== "failed" && bulletIndex !== undefined && { bulletIndex }),
    ...(kind !== "failed" && results !== undefined && { results }),
    ...(kind !== "failed" && findings.prizes),
    summary: rules.summary(kind, trusted),
    checks,
  };
}

function signature({ signed }: Rules): Check {
  // One published proof lets anybody invent a bare round, so it is never trusted.
  if (!signed)
    return skip("signature", "This is a bare round: no signature covers its commitment.");
  if (signed.keyId !== undefined && signed.keyId !== signed.key.id)
    return fail("signature", "The key id is not that of the round's public key.");
  return check(
    "signature",
    signs(signed.key, textToHex(signed.statement), signed.signature),
    "The key signed this game's id, times, terms, bets and commitment.",
    "The signature does not match the game as this round states it.",
  );
}

// A valid signature shows only that the house signed this, not that it signed nothing else.
export function receiptCheck({ rules, findings }: Examined, saved: Round): Check {
  const kept = rulesOf(saved).signed;
  const same = kept !== undefined && kept.statement === rules.signed?.statement;
  const departure = same ? rules.departure?.(kept, findings) : undefined;
  if (departure !== undefined) return fail("receipt", departure);
  if (same && isFinished(saved))
    return skip(
      "receipt",
      "What you saved is the finished round, so it does not show what the house signed beforehand.",
    );
  return sameGame(same, same ? rules.beyond?.(kept) : "");
}

export function sameGame(same: boolean, beyond = ""): Check {
  return check(
    "receipt",
    same,
    `The round is the game on your saved receipt.${beyond}`,
    "The round is not the game on your saved receipt.",
  );
}

// The signature comes last, since it is the slowest part and most receipts are plainly unfinished.
function isFinished(saved: Round): boolean {
  const rules = rulesOf(saved);
  const findings = rules.run();
  const kind = decide(findings.checks, findings, false);
  return (kind === "consistent" || kind === "void") && signature(rules).result !== "fail";
}

function decide(checks: Check[], findings: Findings, trusted: boolean): Verdict["verdict"] {
  if (checks.some(({ result }) => result === "fail")) return "failed";
  if (findings.bulletIndex === undefined && findings.results === undefined)
    return findings.isVoid ? "void" : "pending";
  return trusted ? "verified" : "consistent";
}
