// What the house has shown of a game's inputs and its end. Nothing signs either, so a house could take
// them back once it dislikes the outcome, and only this browser's memory would tell.
import type { Memory, SignedStatement } from "../memory/memory.js";
import { parsed } from "../memory/notes.js";
import { differs, isFinished } from "../protocol/check.js";
import { examine, withReceipt, type Examined } from "../protocol/verifier.js";
import type { Held } from "./held.js";
import { traitsOf } from "./schemes/schemes.js";
import type { Inputs } from "./schemes/traits.js";

export interface Disclosed extends SignedStatement {
  inputs: Inputs;
  /** What tells the end that it had from any other. */
  ending?: string;
}

export interface TakenBack {
  alarm: string;
  /** With the inputs put back, if that gives the game as it was. */
  examined: Examined;
  /** The fields that were changed to that end. */
  restored?: object;
}

const NAMES: Record<string, string> = {
  playerSeeds: "a player's seed",
  beaconSignature: "the public random number",
};

// None of them decides the outcome, and a false one would keep the game from being finished.
const NO_CLAIMS = Object.fromEntries(
  ["beta", "results", "bulletIndex", "winners", "spares", "seed", "alpha", "alphaHex", "keyId"].map(
    (name) => [name, undefined],
  ),
);

export function disclosedOf(memory: Memory, gameId: string): Disclosed | undefined {
  const [first, second] = memory
    .recallDisclosed(gameId)
    .map((text) => parsed(text) as Disclosed | undefined);
  return first && second ? union(first, second) : (first ?? second);
}

/** Keeps what a sound, trusted round shows. Anyone can add to a pasted one, but not the house's seed. */
export function keepDisclosed(memory: Memory, examined: Examined, fromHouse: boolean): void {
  const now = fromHouse ? shownBy(examined) : openSeed(examined);
  if (!now || (now.ending === undefined && !Object.values(now.inputs).flat().some(Boolean))) return;
  const before = disclosedOf(memory, now.gameId);
  memory.rememberDisclosed(now.gameId, JSON.stringify(before ? union(before, now) : now));
}

/** What the receipt of an open game discloses. */
function openSeed(examined: Examined): Disclosed | undefined {
  const shown = examined.verdict.verdict === "pending" ? shownBy(examined) : undefined;
  return shown && { ...shown, inputs: { houseSeed: shown.inputs.houseSeed } };
}

/** What the house's answer lacks of what it had `disclosed`, or of the secret on any open receipt. */
export function withheld(
  answer: Examined,
  disclosed: Disclosed | undefined,
  receipts: (Held | undefined)[],
): TakenBack | undefined {
  const seeds = receipts.map(
    (receipt) =>
      receipt?.read?.round && openSeed(examine(receipt.read.round, answer.trustedKeyIds)),
  );
  return takenBack(
    answer,
    [disclosed, ...seeds].filter((each) => each !== undefined),
  );
}

/** What the house's answer lacks of all that is `known` of its game, if anything. */
function takenBack(answer: Examined, known: Disclosed[]): TakenBack | undefined {
  const [first, ...others] = known.filter(({ alpha }) => alpha === answer.rules.signed?.statement);
  if (!first) return undefined;
  const kept = others.reduce(union, first);
  const shown = traitsOf(answer.round).inputs ?? {};
  const inputs = merged(kept.inputs, shown);
  const gone = Object.keys(inputs).filter((name) => String(inputs[name]) !== String(shown[name]));
  const restored = { ...inputs, ...NO_CLAIMS, signature: kept.signature };
  const examined =
    gone.length === 0
      ? answer
      : examine({ ...answer.round, ...restored }, answer.trustedKeyIds, answer.witnesses);

  if (kept.ending !== undefined && kept.ending !== endingOf(examined)) {
    const detail = "The house showed this browser another end of this game before.";
    return {
      alarm: "The house has changed how this game ended. Download its answer, and keep it.",
      examined: withReceipt(answer, differs("round", detail)),
    };
  }
  if (gone.length === 0) return undefined;
  const what = new Set(gone.map((name) => NAMES[name] ?? "its secret"));
  const alarm = `The house has taken back ${[...what].join(" and ")}, which it had shown.`;
  if (examined.verdict.verdict === "failed") return { alarm, examined: answer };
  return {
    alarm: `${alarm} This browser kept that${isFinished(examined.findings) ? ", and has finished the game without the house" : ", and will finish the game once it has the rest"}.`,
    examined,
    restored,
  };
}

function shownBy(examined: Examined): Disclosed | undefined {
  const { round, rules, verdict } = examined;
  if (!rules.signed || !verdict.trusted || verdict.verdict === "failed") return undefined;
  const { header, statement: alpha, signature, key } = rules.signed;
  const { inputs = {} } = traitsOf(round);
  return {
    gameId: header.gameId,
    alpha,
    signature,
    keyId: key.id,
    inputs,
    ending: endingOf(examined),
  };
}

function endingOf({ rules, findings }: Examined): string | undefined {
  return isFinished(findings) ? (rules.ending?.() ?? "") : undefined;
}

/** What was shown first stands. */
function union(first: Disclosed, later: Disclosed): Disclosed {
  return first.alpha === later.alpha
    ? { ...first, inputs: merged(first.inputs, later.inputs), ending: first.ending ?? later.ending }
    : first;
}

function merged(first: Inputs, later: Inputs): Inputs {
  const all = { ...later };
  for (const [name, value] of Object.entries(first))
    all[name] = Array.isArray(value)
      ? value.map((seed, seat) => seed ?? later[name]?.[seat] ?? null)
      : (value ?? later[name]);
  return all;
}
