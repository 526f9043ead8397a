import { MOST_RESULTS, sum } from "../draws/draw.js";
import { readDraw } from "../draws/read.js";
import { nested, type Fields, type Shape } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { anyWhole, HASH, hex, line, listOf, text, whole } from "../fields/shapes.js";
import { trim, utf8 } from "../fields/text.js";
import { isSecp256k1, keysWithPoint, type Key } from "../protocol/keys.js";
import type { Play, SeriesRound, Slip } from "../protocol/series.js";
import { statementAlpha } from "./alpha.js";
import { readKey, signedValues } from "./header.js";
import { signatureBy } from "./keys.js";

const MOST_PLAYS = 10_000;

const play = nested((fields): Play => {
  const draw = readDraw(fields, "wager");
  must(!draw.raffle, "type", "may be raffle only in a joint game");
  must((draw.weights?.length ?? 0) <= 10_000, "weights", "must have at most 10000 weights");
  return { ...draw, wager: fields.optional("wager", line(200)) ?? "" };
});

function playList(mostPlays: number, mostBytes: number): Shape<Play[]> {
  return (field, value) => {
    const plays = listOf(play, mostPlays)(field, value);
    must(
      sum(plays.map(({ count }) => count)) <= MOST_RESULTS,
      field,
      `must have at most ${MOST_RESULTS} results`,
    );
    must(
      sum(plays.map(({ text, wager }) => utf8(text + wager).length)) <= mostBytes,
      field,
      `must have at most ${mostBytes} bytes of draw texts and wagers`,
    );
    return plays;
  };
}

export const requestedPlays: Shape<Play[]> = (field, value) => {
  const plays = playList(100, 100_000)(field, value);
  must(plays.length > 0, field, "must have at least one play");
  return plays;
};

export const clientSeed: Shape<string> = (field, value) => {
  const seed = line(64)(field, value);
  must(
    seed !== "" && seed === trim(seed),
    field,
    "must not be empty or have white space at either end",
  );
  return seed;
};

/** For each play, the numbers that the player has seen. */
export const shown = listOf((field, value) =>
  value === null ? [] : listOf(whole())(field, value),
);

/** Only a receipt that the player `saved` has its `shown` and `chosenSeed` read. */
export function readSeries(fields: Fields, saved: boolean): SeriesRound {
  const key = readKey(fields);
  const point = fields.required("slipKey", hex(66));
  const slipKey = keysWithPoint(point).find(isSecp256k1);
  must(slipKey !== undefined, "slipKey", "must be a compressed point on secp256k1");
  const plays = fields.optional("plays", playList(MOST_PLAYS, 500_000));
  return {
    kind: "series",
    ...signedValues(fields, key),
    serverSeedHash: fields.required("serverSeedHash", HASH),
    slipKey: { ...slipKey, hex: point },
    alpha: fields.optional("alpha", statementAlpha),
    slip: slip(fields, slipKey, plays),
    serverSeed: fields.optional("serverSeed", HASH),
    plays,
    results: fields.optional("results", listOf(listOf(whole()))),
    bulletIndex: fields.ifShaped("bulletIndex", anyWhole),
    shown: saved ? (fields.optional("shown", shown) ?? []) : [],
    chosenSeed: saved ? fields.optional("chosenSeed", text) : undefined,
  };
}

function slip(fields: Fields, slipKey: Key, plays: Play[] | undefined): Slip | undefined {
  const playCount = fields.optional("playCount", whole(0, MOST_PLAYS)) ?? plays?.length ?? 0;
  must(!plays || plays.length === playCount, "playCount", "must be the number of plays");
  if (playCount === 0) {
    for (const name of ["clientSeed", "head", "slip"])
      must(!fields.has(name), name, "must be absent from a series with no plays");
    return undefined;
  }
  return {
    clientSeed: fields.required("clientSeed", clientSeed),
    playCount,
    head: plays ? fields.optional("head", HASH) : fields.required("head", HASH),
    signature: fields.required("slip", signatureBy(slipKey)),
  };
}
