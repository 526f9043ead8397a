import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import { examineInput } from "../examine.js";
import { Fields } from "../fields/fields.js";

import { must } from "../fields/refusal.js";
import { HASH, listOf, whole } from "../fields/shapes.js";
import {
  extend,
  headAfter,
  playResults,
  signedSlip,
  type SeriesRound,
} from "../protocol/series.js";
import { hashText } from "../protocol/statement.js";
import { differs, NOBODY } from "../protocol/check.js";
import { withReceipt } from "../protocol/verifier.js";
import { signatureBy } from "../reading/keys.js";
import { clientSeed as seedShape, shown as shownShape } from "../reading/series.js";
import { tooLate } from "../receipt.js";
import type { RoundInput, Unreadable } from "../types.js";
import type { Play, PlaysRequest, SavedSeries, SeriesOptions, SeriesVerdict } from "./api.js";
import { allowOnly, checked, toText } from "./checked.js";
import { FairdrawError } from "./error.js";
import { asked, badReceipt, notes, open, type Asked, type Opened } from "./saved-series.js";

const OPTIONS = ["trustedKeyIds", "clientSeed", "expect"];

/** One series on the player's device. It trusts the house in nothing, and sends nothing itself. */
export class Series {
  readonly #opened: Opened;
  readonly #trustedKeyIds: Iterable<string>;
  readonly #clientSeed: string;
  #slip: { playCount: number; head: string; signature: string } | undefined;
  #shown: number[][] = [];
  #unanswered: Asked | undefined;

  private constructor(input: RoundInput, options: SeriesOptions, saved: boolean) {
    allowOnly(options, OPTIONS);
    // An iterator could be read only once.
    const { trustedKeyIds: ids = [], clientSeed } = options as Partial<SeriesOptions>;
    this.#trustedKeyIds = typeof ids === "string" ? ids : [...ids];
    this.#opened = checked(
      () => open(input, { ...options, trustedKeyIds: this.#trustedKeyIds }),
      "bad-receipt",
    );
    const { round, fields } = this.#opened;
    const kept = saved ? checked(() => notes(fields), "bad-receipt") : undefined;
    const given =
      clientSeed === undefined ? undefined : checked(() => seedShape("clientSeed", clientSeed));
    this.#clientSeed = kept?.seed ?? given ?? bytesToHex(randomBytes(16));
    if (given !== undefined && given !== this.#clientSeed)
      throw badReceipt("The saved series has another client seed.");

    const head = headAfter(round) ?? "";
    this.#slip = round.slip && { ...round.slip, head };
    this.#shown = kept?.shown ?? [];
    this.#unanswered = kept?.unanswered;
  }

  /** Rejects unless `receipt` is a trusted series with no plays that has not closed. */
  static start(receipt: RoundInput, options: SeriesOptions): Promise<Series> {
    return Promise.resolve().then(() => {
      const series = new Series(receipt, options, false);
      const problems = tooLate(series.#opened.round.header, receipt, Date.now() / 1000);
      if (series.#slip) problems.push("The series already has plays, under somebody else's seed.");
      if (problems.length > 0) throw badReceipt(...problems);
      return series;
    });
  }

  /** Goes on from what `receipt` gave. Pass only the player's own copy, never the house's record. */
  static resume(saved: RoundInput, options: SeriesOptions): Promise<Series> {
    return Promise.resolve().then(() => new Series(saved, options, true));
  }

  /** Plain JSON to save: after `next` and before sending, and after `accept` or `show`. */
  get receipt(): SavedSeries {
    const slip = this.#slip;
    const saved: SavedSeries = {
      ...this.#opened.commitment,
      playCount: this.#playCount,
      ...(slip
        ? { clientSeed: this.#clientSeed, head: slip.head, slip: slip.signature }
        : { chosenSeed: this.#clientSeed }),
      shown: Array.from({ length: this.#playCount }, (_, nonce) => {
        const seen = this.#shown[nonce];
        return seen?.length ? seen : null;
      }),
      unanswered: this.#unanswered?.request,
    };
    return JSON.parse(toText(saved)) as SavedSeries;
  }

  /**
   * The body for `plays`. Until a slip answers it, this gives that request again or throws: a house
   * could otherwise turn down a winning bet, and take another at the same nonce.
   */
  next(plays: Play[]): PlaysRequest {
    const wanted = checked(() => asked(this.#playCount, this.#clientSeed, Fields.of({ plays })));
    this.#unanswered ??= wanted;
    if (extend(wanted.plays) !== extend(this.#unanswered.plays)) {
      throw new FairdrawError(
        "unanswered",
        "The last request has no slip yet. Send it again; if the house refuses it, start a new series.",
      );
    }
    return structuredClone(this.#unanswered.request);
  }

  /** Rejects, and changes nothing, unless the reply's slip signs the player's own history. */
  accept(reply: RoundInput): Promise<void> {
    return Promise.resolve().then(() => {
      checked(() => {
        this.#accept(Fields.of(reply));
      }, "bad-slip");
    });
  }

  /** Notes all that the player has seen so far of one play's results, from the first. */
  show(nonce: number, results: number[]): void {
    checked(() => {
      const fields = Fields.of({ nonce, results });
      const at = fields.required("nonce", whole(0));
      must(at < this.#playCount, "nonce", "must be that of a play with a slip");
      this.#note(at, [fields.required("results", listOf(whole()))]);
    });
  }

  /** The verdict on `round`, held to everything that the player asked for, kept and was shown. */
  finish(round: RoundInput): Promise<SeriesVerdict | Unreadable> {
    return Promise.resolve().then(() => {
      const options = { trustedKeyIds: this.#trustedKeyIds, receipt: this.receipt };
      const examined = examineInput(round, options);
      if (!examined.round) return examined.verdict;
      const ours = examined.rules.signed?.statement === this.#opened.commitment.alpha;
      const series = ours && examined.round.kind === "series" ? examined.round : undefined;
      const detail = `The round has plays that you did not ask for. A request is not signed${NOBODY}`;
      const { verdict } =
        series && !examined.comparison?.fault && this.#hasStrayPlays(series)
          ? withReceipt(examined, differs("unsigned", detail))
          : examined;
      return { ...verdict, ...this.#fate(series, verdict.verdict !== "failed") };
    });
  }

  get #playCount(): number {
    return this.#slip?.playCount ?? 0;
  }

  /** The history with the unanswered request taken, if there is one. */
  get #asked(): { playCount: number; head: string } {
    const plays = this.#unanswered?.plays ?? [];
    return { playCount: this.#playCount + plays.length, head: extend(plays, this.#slip?.head) };
  }

  // With no request waiting, only the last reply passes again: it may have been sent twice.
  #accept(reply: Fields): void {
    const { round, commitment } = this.#opened;
    const { playCount, head } = this.#asked;
    const slip = { playCount, head, signature: reply.required("slip", signatureBy(round.slipKey)) };
    const signed = { ...round, slip: { ...slip, clientSeed: this.#clientSeed } };
    must(
      playCount > 0 &&
        signedSlip(signed, commitment.alpha, head).result === "pass" &&
        (reply.optional("playCount", whole()) ?? playCount) === playCount &&
        (reply.optional("head", HASH) ?? head) === head,
      "slip",
      "does not sign your client seed and your plays. Keep your receipt, and start a new series",
    );

    const results = reply.optional("results", shownShape);
    const plays = this.#unanswered?.plays;
    if (results) {
      must(
        plays
          ? results.length === plays.length &&
              plays.every(({ count }, i) => (results[i]?.length ?? 0) <= count)
          : results.length <= playCount,
        "results",
        "must have one list for each play, no longer than its draw",
      );
      this.#note(playCount - results.length, results);
    }
    this.#slip = slip;
    this.#unanswered = undefined;
  }

  /** What was shown first stands, so that a house cannot take a result back. */
  #note(first: number, results: number[][]): void {
    const merged = results.map((numbers, i) => {
      const seen = this.#shown[first + i] ?? [];
      if (numbers.some((number, n) => n < seen.length && number !== seen[n])) {
        const detail = `At nonce ${first + i} the house now shows another result than before.`;
        throw new FairdrawError("changed-result", detail);
      }
      return numbers.length > seen.length ? numbers : seen;
    });
    merged.forEach((numbers, i) => (this.#shown[first + i] = numbers));
  }

  /** The saved receipt alone would let plays after the last slip pass. */
  #hasStrayPlays(round: SeriesRound): boolean {
    // A request is taken all or none, so a part of one was never asked for either.
    return (round.slip?.playCount ?? 0) > this.#playCount && headAfter(round) !== this.#asked.head;
  }

  #fate(round: SeriesRound | undefined, sound: boolean): Pick<SeriesVerdict, "unanswered"> {
    if (!this.#unanswered) return {};
    const { request, plays } = this.#unanswered;
    const seed = round?.serverSeed;
    const revealed = seed !== undefined && hashText(seed) === round?.serverSeedHash;
    return {
      unanswered: {
        ...structuredClone(request),
        ...(revealed && { results: playResults(seed, request.clientSeed, request.nonce, plays) }),
        taken: sound && round?.slip?.playCount === this.#asked.playCount,
      },
    };
  }
}
