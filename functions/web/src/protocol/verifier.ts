import type { NoteKey } from "../tlog/note.js";
import type { Check, Verdict } from "../types.js";
import { check, fail, skip, type Comparison, type Findings } from "./check.js";
import { signs } from "./keys.js";
import { registerCheck, type Registered } from "./register.js";
import type { Rules } from "./rules.js";
import { rulesOf, type Round } from "./schemes.js";
import { shortWalk } from "./sites/chain.js";
import { textToHex } from "./statement.js";
import { OTHER_RECEIPT } from "./summary.js";

export interface Examined {
  verdict: Verdict;
  round: Round;
  rules: Rules;
  findings: Findings;
  trustedKeyIds: ReadonlySet<string>;
  witnesses: NoteKey[];
  /** Only if it has a registration that holds. */
  place?: Registered["place"];
  /** Absent if it was compared with no receipt. */
  comparison?: Comparison;
  /** The input's fields that look like a result and were not checked, if they were looked for. */
  unchecked?: string[];
}

/** Runs the protocol's checks in order and gives the verdict, with no saved receipt. */
export function examine(
  round: Round,
  trustedKeyIds: ReadonlySet<string>,
  witnesses: NoteKey[] = [],
  walk = shortWalk,
): Examined {
  const rules = rulesOf(round);
  const signed = signature(rules);
  const findings = rules.run(walk);
  const { keyId } = rules;
  const own = [...findings.checks];
  if (!rules.hasNoReceipt) own.push(skip("receipt", "No saved receipt was given to compare with."));
  // With no key there is no house to have signed it, or to have it on record.
  const checks =
    keyId === undefined
      ? own
      : [signed, ...own, skip("stored", "The round was not compared with a game on record.")];
  const registered = registerCheck(rules, witnesses);
  if (registered) checks.push(registered.check);
  const trusted = signed.result === "pass" && keyId !== undefined && trustedKeyIds.has(keyId);
  const found = { round, rules, findings, trustedKeyIds, witnesses, place: registered?.place };
  return { ...found, verdict: verdictOf(found, checks, trusted) };
}

/** The same round with another `receipt` check. Nothing is recomputed. */
export function withReceipt(examined: Examined, comparison: Comparison): Examined {
  const { verdict } = examined;
  const checks = verdict.checks.map((each) => (each.name === "receipt" ? comparison.check : each));
  if (examined.rules.hasNoReceipt) checks.push(comparison.check);
  return { ...examined, comparison, verdict: verdictOf(examined, checks, verdict.trusted) };
}

/** Whether the round passes its own checks, whatever a receipt says. */
export function isSound(checks: Check[]): boolean {
  return checks.every(({ name, result }) => result !== "fail" || name === "receipt");
}

/** Whether the key signed the statement, whatever else the round claims. */
export function isSigned({ signed }: Rules): boolean {
  return signed !== undefined && signs(signed.key, textToHex(signed.statement), signed.signature);
}

function verdictOf(
  { rules, findings, place }: Omit<Examined, "verdict">,
  checks: Check[],
  trusted: boolean,
): Verdict {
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
    ...(kind !== "failed" &&
      place && {
        registration: {
          ...(place.entry.organiser !== undefined && { organiser: place.entry.organiser }),
          register: place.register.vkey,
          index: place.index,
          witnesses: place.witnesses,
        },
      }),
    summary:
      kind === "failed" && isSound(checks) ? OTHER_RECEIPT : rules.summary(kind, trusted, findings),
    checks,
  };
}

function signature(rules: Rules): Check {
  const { signed } = rules;
  // One published proof lets anybody invent a bare round, so it is never trusted.
  if (!signed)
    return skip("signature", "This is a bare round: no signature covers its commitment.");
  if (signed.keyId !== undefined && signed.keyId !== signed.key.id)
    return fail("signature", "The key id is not that of the round's public key.");
  return check(
    "signature",
    isSigned(rules),
    "The key signed this game's id, times, terms, bets and commitment.",
    "The signature does not match the game as this round states it.",
  );
}

function decide(checks: Check[], findings: Findings, trusted: boolean): Verdict["verdict"] {
  if (checks.some(({ result }) => result === "fail")) return "failed";
  if (findings.bulletIndex === undefined && findings.results === undefined)
    return findings.isVoid ? "void" : "pending";
  return trusted ? "verified" : "consistent";
}
