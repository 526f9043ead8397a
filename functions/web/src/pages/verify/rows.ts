// What a list says of each round in a file.
import type { Loose } from "../../chains/neighbours.js";
import { readInput } from "../../examine.js";
import { noBetIn } from "../../files/left-out.js";
import type { Piece } from "../../files/piece.js";
import { judge } from "../../judging/judge.js";
import { traitsOf } from "../../judging/schemes/schemes.js";
import { plainName } from "../../judging/words/checks.js";
import { isUnfinished } from "../../judging/words/sites.js";
import { caveats } from "../../judging/words/verdict.js";
import type { Link } from "../../protocol/sites/chain.js";
import { examine } from "../../protocol/verifier.js";
import type { Hints } from "../../reading/hints.js";
import type { Unreadable, Verdict } from "../../types.js";
import { visitor, witnesses } from "./visitor.js";
import { isDecided, walk } from "./walk.js";

export type Kind = Verdict["verdict"] | Unreadable["verdict"] | "unfinished";

export interface Row {
  verdict: Kind;
  about: string;
  hasCaveat?: boolean;
  /** Absent if there is nothing to open. */
  text?: string;
  /** The sites that would settle it. */
  sites?: string[];
  /** What it is, if it is no bet of a kind that can be checked. */
  noBet?: string;
  /** Whether it is another site's bet or game. */
  isOthers?: boolean;
  /** What it waits for. */
  link?: Link;
  loose?: Loose;
}

export function describe(piece: Piece, hints: Hints): Row {
  if (typeof piece !== "string") return { verdict: "unreadable", about: piece.message };
  const read = readInput(piece, { hints });
  let link: Link | undefined;
  const noting = (asked: Link) => {
    if (!isDecided(asked)) link = asked;
    return walk(asked);
  };
  const alone = read.round
    ? { ...read, ...examine(read.round, new Set(visitor.trustedKeyIds), witnesses, noting) }
    : read;
  const { examination, alarm } = judge(visitor, { round: piece, glance: true }, alone);
  if (!examination.round) {
    const { verdict, sites } = examination;
    const noBet = noBetIn(piece);
    return { verdict: "unreadable", about: verdict.detail, sites, noBet, isOthers: !!sites };
  }
  const { verdict, checks, gameId, keyId } = examination.verdict;
  const failed = checks.find(({ result }) => result === "fail");
  const { name = "An unsigned round", loose, left } = traitsOf(examination.round, checks);
  const notes = [link ? undefined : left, ...caveats(examination)].filter(Boolean);
  return {
    verdict: isUnfinished(examination.verdict) ? "unfinished" : verdict,
    text: piece,
    about: [
      `${gameId === undefined ? name : `Game ${gameId}`}.`,
      failed && (alarm ?? `Failed: ${plainName(failed)}.`),
      ...notes,
    ]
      .filter(Boolean)
      .join(" "),
    hasCaveat: notes.length > 0,
    isOthers: keyId === undefined,
    link,
    loose,
  };
}
