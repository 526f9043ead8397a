import type { Check, Verdict } from "../types.js";
import { check, fail, skip, type Findings } from "./check.js";
import { classicChecks } from "./classic.js";
import { jointChecks } from "./joint.js";
import { signs } from "./keys.js";
import type { Round } from "./round.js";
import { statement, textToHex } from "./statement.js";
import { summary } from "./summary.js";

export interface Examined {
  verdict: Verdict;
  round: Round;
  findings: Findings;
}

/** Runs the protocol's checks in order and gives the verdict. */
export function examine(
  round: Round,
  trustedKeyIds: ReadonlySet<string>,
  saved: Round | undefined,
): Examined {
  const signed = signature(round);
  const findings = round.kind === "joint" ? jointChecks(round) : classicChecks(round);
  const checks = [
    signed,
    ...findings.checks,
    receipt(round, saved),
    skip("stored", "The round was not compared with a game on record."),
  ];
  const trusted = signed.result === "pass" && trustedKeyIds.has(round.key.id);
  const kind = decide(checks, findings, trusted);
  const { bulletIndex, results } = findings;
  const verdict: Verdict = {
    verdict: kind,
    trusted,
    scheme: round.kind === "joint" ? "joint" : "classic",
    ...(round.kind !== "bare" && { gameId: round.header.gameId }),
    keyId: round.key.id,
    ...(kind !== "failed" && bulletIndex !== undefined && { bulletIndex }),
    ...(kind !== "failed" && results !== undefined && { results }),
    summary: summary(kind, round, trusted),
    checks,
  };
  return { verdict, round, findings };
}

function signature(round: Round): Check {
  // One published proof lets anybody invent a bare round, so it is never trusted.
  if (round.kind === "bare")
    return skip("signature", "This is a bare round: no signature covers its commitment.");
  if (round.keyId !== undefined && round.keyId !== round.key.id)
    return fail("signature", "The key id is not that of the round's public key.");
  return check(
    "signature",
    signs(round.key, textToHex(statement(round)), round.signature),
    "The key signed this game's id, times, terms, bets and commitment.",
    "The signature does not match the game as this round states it.",
  );
}

// A valid signature shows only that the house signed this, not that it signed nothing else.
function receipt(round: Round, saved: Round | undefined): Check {
  if (saved === undefined) return skip("receipt", "No saved receipt was given to compare with.");
  const same =
    round.kind !== "bare" && saved.kind !== "bare" && statement(round) === statement(saved);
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
