import type { Unreadable } from "../types.js";

/** Why a round is unreadable. */
export class Refusal extends Error {
  /** For a bet or a game that names no site: those that a view may offer. */
  sites?: string[];

  constructor(
    readonly code: Unreadable["code"],
    detail: string,
    readonly field?: string,
  ) {
    super(detail);
  }
}

export function invalid(field: string, complaint: string): Refusal {
  return new Refusal("invalid-field", `${field} ${complaint}.`, field);
}

export function must(holds: boolean, field: string, complaint: string): asserts holds {
  if (!holds) throw invalid(field, complaint);
}

export function malformed(detail: string): Refusal {
  return new Refusal("malformed-json", detail);
}
