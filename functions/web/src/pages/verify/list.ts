// A file of many rounds: their count by verdict, and a line for each that opens it.
import { counted, grouped } from "../../draws/draw.js";
import { readInput } from "../../examine.js";
import type { Piece } from "../../files/piece.js";
import { judge } from "../../judging/judge.js";
import { traitsOf } from "../../judging/schemes/schemes.js";
import { plainName } from "../../judging/words/checks.js";
import { caveats } from "../../judging/words/verdict.js";
import { examine } from "../../protocol/verifier.js";
import { button, byId, el, fill, set } from "../../ui/dom.js";
import { pager } from "../../ui/pager.js";
import { showProgress } from "./progress.js";
import { visitor, witnesses } from "./visitor.js";

// The worst first, so that one failure among thousands is on the first screen.
const MARKS = {
  failed: "✗",
  unreadable: "!",
  void: "∅",
  pending: "…",
  consistent: "?",
  verified: "✓",
};
type Kind = keyof typeof MARKS;
const KINDS = Object.keys(MARKS) as Kind[];

const MEANS: Record<Kind, string> = {
  failed: "it does not check out",
  unreadable: "nothing was checked",
  void: "it has no outcome",
  pending: "it has not ended",
  consistent: "it adds up, but this house did not sign it",
  verified: "this house signed it, and it adds up",
};

interface Row {
  number: number;
  verdict: Kind;
  about: string;
  hasCaveat?: boolean;
  /** Absent if there is nothing to open. */
  text?: string;
}

const section = byId("list", HTMLElement);
let turns = 0;

export function closeList(): void {
  turns++;
  section.hidden = true;
  showProgress();
}

/** Checks each in turn, and leaves the browser time to paint. A later call overtakes it. */
export async function showList(pieces: Piece[], open: (round: string) => void): Promise<void> {
  const turn = ++turns;
  const rows: Row[] = [];
  let painted = performance.now();
  for (const piece of pieces) {
    rows.push({ number: rows.length + 1, ...describe(piece) });
    if (performance.now() - painted > 100) {
      showProgress(
        `Checked ${grouped(rows.length)} of ${grouped(pieces.length)}…`,
        rows.length / pieces.length,
      );
      await new Promise((resume) => setTimeout(resume));
      if (turn !== turns) return;
      painted = performance.now();
    }
  }
  showProgress();
  const byKind = KINDS.map((kind) => [kind, rows.filter((row) => row.verdict === kind)] as const);
  const ordered = byKind.flatMap(([, own]) => own);
  const partly = rows.filter(({ hasCaveat }) => hasCaveat).length;
  const list = el("ul", "rounds");
  const pages = pager("rounds", rows.length, 50, (start, end) => {
    fill(list, ...ordered.slice(start, end).map((row) => item(row, open)));
  });
  fill(
    section,
    el("h2", "", counted(rows.length, "round")),
    el(
      "ul",
      "facts",
      ...byKind.map(
        ([kind, own]) =>
          own.length > 0 &&
          el("li", "", el("b", "", `${grouped(own.length)} ${kind}`), `: ${MEANS[kind]}`),
      ),
    ),
    partly > 0 &&
      el(
        "p",
        "notice",
        `Something was not checked in ${counted(partly, "round")}. Its line says what.`,
      ),
    el("p", "soft", "The worst come first. Open one to see its result, and what it proves."),
    list,
    pages.element,
  );
  section.hidden = false;
  section.focus();
}

function describe(piece: Piece): Omit<Row, "number"> {
  if (typeof piece !== "string") return { verdict: "unreadable", about: piece.message };
  const read = readInput(piece);
  const alone = read.round
    ? { ...read, ...examine(read.round, new Set(visitor.trustedKeyIds), witnesses) }
    : read;
  const { examination, alarm } = judge(visitor, { round: piece, glance: true }, alone);
  if (!examination.round) return { verdict: "unreadable", about: examination.verdict.detail };
  const { verdict, checks, gameId } = examination.verdict;
  const failed = checks.find(({ result }) => result === "fail");
  const name =
    gameId === undefined
      ? (traitsOf(examination.round).name ?? "An unsigned round")
      : `Game ${gameId}`;
  return {
    verdict,
    text: piece,
    about: [
      `${name}.`,
      failed && (alarm ?? `Failed: ${plainName(failed)}.`),
      ...caveats(examination),
    ]
      .filter(Boolean)
      .join(" "),
    hasCaveat: caveats(examination).length > 0,
  };
}

function item(
  { number, verdict: kind, about, text }: Row,
  open: (round: string) => void,
): HTMLElement {
  const content = [
    el("b", "", `${MARKS[kind]} No. ${grouped(number)}: ${kind}`),
    el("span", "soft", about),
  ];
  const row =
    text === undefined
      ? el("div", "")
      : button(
          "",
          () => {
            open(text);
          },
          "",
        );
  fill(row, ...content);
  return set(el("li", kind, row), { "data-verdict": kind });
}
