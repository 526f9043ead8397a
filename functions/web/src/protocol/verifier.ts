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

/** Runs the protocol's checks in order and gives the verdict. */
export function examine(
  round: Round,
  trustedKeyIds: ReadonlySet<string>,
  saved: Round | undefined,
): Examined {
  const rules = rulesOf(round);
  const signed = signature(rules);
  const findings = rules.run();
  const { keyId } = rules;
  const own = [...findings.checks, receipt(rules, findings, saved)];
  // With no key there is no house to have signed it, or to have it on record.
  const checks =
    keyId === undefined
      ? own
      : [signed, ...own, skip("stored", "The round was not compared with a game on record.")];

  const trusted = signed.result === "pass" && keyId !== undefined && trustedKeyIds.has(keyId);
  const kind = decide(checks, findings, trusted);
  const { bulletIndex, results } = findings;
  const verdict: Verdict = {
    verdict: kind,
    trusted,
    scheme: rules.scheme,
    ...(rules.signed && { gameId: rules.signed.header.gameId }),
    ...(keyId !== undefined && { keyId }),
    ...(kind !== "failed" && bulletIndex !== undefined && { bulletIndex }),
    ...(kind !== "failed" && results !== undefined && { results }),
    ...(kind !== "failed" && findings.prizes),
    summary: rules.summary(kind, trusted),
    checks,
  };
  return { verdict, round, rules, findings };
}

/** The verdict with one more reason for the check `name` to fail. */
export function failing({ verdict, rules }: Examined, name: string, detail: string): Verdict {
  const { trusted, scheme, gameId, keyId } = verdict;
  return {
    verdict: "failed",
    trusted,
    scheme,
    gameId,
    keyId,
    summary: rules.summary("failed", trusted),
    checks: verdict.checks.map((each) =>
      each.name === name && each.result !== "fail" ? fail(name, detail) : each,
    ),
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
function receipt(rules: Rules, findings: Findings, saved: Round | undefined): Check {
  if (saved === undefined) return skip("receipt", "No saved receipt was given to compare with.");
  const kept = rulesOf(saved).signed;
  const same = kept !== undefined && kept.statement === rules.signed?.statement;
  const departure = same ? rules.departure?.(kept, findings) : undefined;
  if (departure !== undefined) return fail("receipt", departure);
  if (same && isFinished(saved))
    return skip(
      "receipt",
      "What you saved is the finished round, so it does not show what the house signed beforehand.",
    );
  return check(
    "receipt",
    same,
    "The round is the game on your saved receipt.",
    "The round is not the game on your saved receipt.",
  );
}

function isFinished(saved: Round): boolean {
  const { verdict } = examine(saved, new Set(), undefined).verdict;
  return verdict === "consistent" || verdict === "void";
}

function decide(checks: Check[], findings: Findings, trusted: boolean): Verdict["verdict"] {
  if (checks.some(({ result }) => result === "fail")) return "failed";
  if (findings.bulletIndex === undefined && findings.results === undefined)
    return findings.isVoid ? "void" : "pending";
  return trusted ? "verified" : "consistent";
}
