// Holds the reply of a create to its request. Times are measured from the receipt's own timestamp:
// clocks differ, and a repeat may find a game of any age.
import type { FullDraw } from "../draws/draw.js";
import { draws } from "../draws/read.js";
import { Fields } from "../fields/fields.js";
import { toJson } from "../fields/json.js";
import { invalid, must } from "../fields/refusal.js";
import { bets, HASH, listOf, text, whole } from "../fields/shapes.js";
import { dueAt } from "../protocol/beacon.js";
import { examine } from "../protocol/verifier.js";
import { readRound } from "../reading/round.js";

export const DEFAULT_REVEAL_WITHIN = 86_400;
// Any public address, with nothing in it that would make a browser ignore the path after it.
const LINK = /^https?:\/\/(?!\/|.*[?#@\\])[!-~]+\/verify\/([\w-]+)$/;

/**
 * Throws a refusal that names the receipt's first wrong field. `body` is the text that was sent, with
 * a key that has this `idPrefix`.
 */
export function requireAsAsked(body: string, reply: Record<string, unknown>, idPrefix = ""): void {
  const round = readRound(Fields.of(reply));
  must("header" in round, "signature", "is missing");
  const { verdict, checks } = examine(round, new Set()).verdict;
  const failed = checks.find(({ result }) => result === "fail");
  if (failed) throw invalid(failed.name, `fails its check. ${failed.detail} Do not trust it`);

  const asked = Fields.of(body);
  const number = (name: string) => asked.optional(name, whole());
  const { gameId, timestamp, revealBy } = round.header;
  same("scheme", asked.optional("scheme", text) ?? "classic", round.kind);
  same("terms", asked.optional("terms", text) ?? "", round.header.terms);
  same("bets", asked.optional("bets", bets) ?? [], round.header.bets);
  same("verifyUrl", gameId, typeof reply.verifyUrl === "string" && LINK.exec(reply.verifyUrl)?.[1]);

  const { registration } = round;
  same("registration", asked.optional("register", (_, value) => value) === true, !!registration);
  if (registration) {
    const { organiser } = registration;
    // An operator's key can look like an organiser's, and then the game has no name.
    const named = asked.optional("organiser", text) ?? (organiser && idPrefix.slice(0, -1));
    same("registration.organiser", named, organiser);
  }

  const chambers = number("chambers");
  const revealWithin = number("revealWithin") ?? DEFAULT_REVEAL_WITHIN;
  let closeWithin = number("closeWithin");
  let playableFrom = timestamp;
  if (round.kind === "classic") same("chambers", chambers, round.chambers);
  else if (round.kind === "series")
    closeWithin ??= Math.max(revealWithin - 3600, Math.ceil(revealWithin / 2));
  else {
    const wanted = chambers
      ? draws("draws", toJson([{ type: "integer", min: 0, max: chambers - 1 }]))
      : asked.required("draws", draws);
    same("draws", texts(wanted), texts(round.draws));
    same("playerHashes", asked.optional("playerHashes", listOf(HASH)) ?? [], round.playerHashes);

    const drawIn = number("drawIn");
    const drawAt = drawIn === undefined ? number("drawAt") : timestamp + drawIn;
    same("beaconRound", drawAt === undefined ? 0 : firstRoundFrom(drawAt), round.beaconRound);
    if (round.beaconRound !== 0) playableFrom = Number(dueAt(round.beaconRound));

    // Nothing signs the status, so a game has ended only if its verdict says so too.
    const ended = verdict !== "pending" && (reply.status ?? "committed") !== "committed";
    const open = asked.optional("open", (_, value) => value) === true;
    same("houseSeed", ended || open, round.houseSeed !== undefined);
  }
  same("revealBy", playableFrom + revealWithin, revealBy);
  same("closesAt", closeWithin && timestamp + closeWithin, reply.closesAt ?? undefined);
}

function same(field: string, wanted: unknown, given: unknown): void {
  must(
    JSON.stringify(wanted) === JSON.stringify(given),
    field,
    "does not fit the request. Do not trust it",
  );
}

function texts(list: FullDraw[]): string[] {
  return list.map((draw) => draw.text);
}

function firstRoundFrom(time: number): number {
  return Math.max(1, Math.ceil((time - Number(dueAt(1))) / 3) + 1);
}
