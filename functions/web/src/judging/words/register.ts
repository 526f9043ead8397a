// What a register shows, in a player's words. Rivals are a hint, and never an accusation.
import { counted } from "../../draws/draw.js";
import type { Breach } from "../../register/history.js";
import type { Gap } from "../../register/site.js";
import { rivalCount, type Standing } from "../placed.js";
import type { Earned } from "../schemes/traits.js";

export const GAPS: Record<Gap, string> = {
  unreachable: "The register is busy, or out of reach.",
  missing: "The house is not giving all of its register.",
  damaged: "What the house gave is not the register that it signed.",
  unlisted: "The house does not list the register that this draw is in.",
  relisted: "A register that this browser saw on this site before is now gone, or has moved.",
  "odd-entry": "The register has an entry that this page cannot read.",
  unread: "The register is long, so only its latest part was read.",
  "too-long":
    "The register is too long for a browser. The command fairdraw register can read all of it.",
  broken: "The register has not kept to one history.",
};

export const COPY = "A copy cannot read the register. Open the draw's own link to see.";

export const WITHDRAWN =
  "The house told this browser before that this draw had this place in its register, and no longer says so.";

export function breachWords({ how }: Breach): string {
  const what =
    how === "fork"
      ? "The house has signed two versions of its register of draws, and they cannot both be true."
      : "The house's register of draws has lost entries that it had signed for.";
  return `${what} That could hide other tries at a draw. Restoring the site from a backup can also do this. Download both signed versions, keep them, and ask the house to explain.`;
}

export function severalRegisters(count: number): string {
  return `The house has ${count} registers, and their order rests on its word.`;
}

export function organiserName(organiser: string | undefined): string {
  return organiser ?? "the house itself";
}

/** For a late visitor, of a draw that is known to have no rival. */
export function asRegistered({ place, before }: Standing): Earned {
  const { organiser } = place.entry;
  const registers = before?.registers ?? 1;
  const rests =
    organiser === undefined
      ? "The house ran this draw itself, so that rests on its own word"
      : "That rests on the house's word, and not the organiser's";
  return {
    level: "registered",
    headline: "It adds up, and the register shows no earlier try",
    detail: `The house's public register lists this draw, with none like it before. ${rests}: this browser did not see the draw in time.${registers > 1 ? ` ${severalRegisters(registers)}` : ""}`,
  };
}

/** What the verdict's banner must add, since it may be all that is read or put on a stage. */
export function besideTheVerdict(standing: Standing | undefined): string[] {
  const count = standing?.before?.rivals.length ?? 0;
  if (!standing) return [];
  const least = rivalCount(standing) === undefined ? "at least " : "";
  return [
    ...(count > 0
      ? [
          `The register shows ${least}${counted(count, "earlier draw")} like this one, by the same organiser.`,
        ]
      : []),
    ...(standing.isWithdrawn
      ? ["⚠ The house has taken back this draw's place in its register."]
      : []),
  ];
}
