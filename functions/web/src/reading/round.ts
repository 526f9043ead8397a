import type { Fields } from "../fields/fields.js";
import { invalid, must } from "../fields/refusal.js";
import { digits, word } from "../fields/shapes.js";
import type { Round } from "../protocol/schemes.js";
import { isBareBet, readBet } from "./bet.js";
import { readClassic } from "./classic.js";
import { isCrashGame, readCrash } from "./crash.js";
import type { Hints } from "./hints.js";
import { readJoint } from "./joint.js";
import { readSeries } from "./series.js";

/** Reads a round from its fields, or throws a refusal that names the cause. */
export function readRound(
  fields: Fields,
  { saved = false, hints = {} }: { saved?: boolean; hints?: Hints } = {},
): Round {
  must(
    (fields.optional("version", digits) ?? "1") === "1",
    "version",
    "must be 1; a later version needs a newer verifier",
  );
  // Other sites' bets name no scheme, so one is known by its fields.
  if (isBareBet(fields)) return readBet(fields, hints);
  if (isCrashGame(fields)) return readCrash(fields, hints);
  switch (fields.optional("scheme", word) ?? "classic") {
    case "classic":
      return readClassic(fields);
    case "joint":
      return readJoint(fields);
    case "series":
      return readSeries(fields, saved);
    default:
      throw invalid("scheme", "must be classic, joint or series");
  }
}
