// Reads a series' record, from the house or from the player's own storage, and checks it.
import { examineInput } from "../examine.js";
import { nested, Fields } from "../fields/fields.js";
import { toValue } from "../fields/json.js";
import { must } from "../fields/refusal.js";
import { text, whole } from "../fields/shapes.js";
import { seriesStatement, type Play, type SeriesRound } from "../protocol/series.js";
import { clientSeed, readSeries, requestedPlays } from "../reading/series.js";
import { unexpected, unsound } from "../receipt.js";
import type { RoundInput } from "../types.js";
import type { Play as Written, PlaysRequest, SavedSeries, SeriesOptions } from "./api.js";
import { FairdrawError } from "./error.js";

export type Commitment = Omit<SavedSeries, "playCount" | "shown">;

export interface Opened {
  round: SeriesRound;
  /** The record as it was at creation. */
  commitment: Commitment;
  fields: Fields;
}

/** A request, with its plays as the protocol reads them. */
export interface Asked {
  request: PlaysRequest;
  plays: Play[];
}

export function badReceipt(...problems: string[]): FairdrawError {
  return new FairdrawError("bad-receipt", problems.join(" "));
}

/** Throws unless `input` is an unfinished series under a trusted key, as the player expects it. */
export function open(input: RoundInput, { trustedKeyIds, expect }: SeriesOptions): Opened {
  const { round, verdict } = examineInput(input, { trustedKeyIds }, { asReply: true });
  if (!round) throw badReceipt(verdict.detail);
  if (round.kind !== "series") throw badReceipt("This is not the receipt of a series.");
  const problems = [...unsound(verdict), ...unexpected(round.header, expect ?? {}, {})];
  if (verdict.verdict === "pending" && round.serverSeed !== undefined)
    problems.push("The server seed is already public.");
  if (problems.length > 0) throw badReceipt(...problems);

  const fields = Fields.of(input);
  // Rebuilt from what was checked, or the house could plant fields that pass for the player's notes.
  const commitment: Commitment = {
    version: 1,
    scheme: "series",
    status: "committed",
    ...round.header,
    closesAt: fields.optional("closesAt", whole(0)),
    serverSeedHash: round.serverSeedHash,
    slipKey: round.slipKey.hex,
    alpha: seriesStatement(round),
    publicKey: fields.required("publicKey", text),
    keyId: round.key.id,
    signature: round.signature,
    verifyUrl: fields.ifShaped("verifyUrl", text),
  };
  return { round, commitment, fields };
}

/** What the player noted in their own saved copy. */
export function notes(fields: Fields): { seed?: string; shown: number[][]; unanswered?: Asked } {
  const { slip, shown } = readSeries(fields, true);
  const seed = slip?.clientSeed ?? fields.optional("chosenSeed", clientSeed);
  const unanswered = fields.optional(
    "unanswered",
    nested((request) => {
      const nonce = slip?.playCount ?? 0;
      must(request.required("nonce", whole()) === nonce, "nonce", "must follow the last slip");
      const own = request.required("clientSeed", text);
      must(own === seed, "clientSeed", "must be the series' own");
      return asked(nonce, own, request);
    }),
  );
  return { seed, shown, unanswered };
}

export function asked(nonce: number, seed: string, request: Fields): Asked {
  const plays = request.required("plays", requestedPlays);
  const written = request.required("plays", (_field, value) => toValue(value) as Written[]);
  return { request: { nonce, clientSeed: seed, plays: written }, plays };
}
