// A file of many rounds: their count by verdict, and a line for each that opens it.
import { neighbours } from "../../chains/neighbours.js";
import { counted, grouped } from "../../draws/draw.js";
import type { Piece } from "../../files/piece.js";
import type { Hints } from "../../reading/hints.js";
import { button, byId, el, fill, link, set } from "../../ui/dom.js";
import { pager } from "../../ui/pager.js";
import { heldTogether, leftOut } from "./list-notes.js";
import { showProgress } from "./progress.js";
import { describe, type Kind, type Row } from "./rows.js";
import { isDecided, onWalked, proceed, walk } from "./walk.js";

// The worst first, so that one failure among thousands is on the first screen.
const MARKS: Record<Kind, string> = {
  failed: "✗",
  unreadable: "!",
  void: "∅",
  unfinished: "…",
  pending: "…",
  consistent: "?",
  verified: "✓",
};
const KINDS = Object.keys(MARKS) as Kind[];

const MEANS: Record<Kind, string> = {
  failed: "it does not check out",
  unreadable: "nothing was checked",
  void: "it has no outcome",
  unfinished: "its chain has not been followed to its end",
  pending: "it has not ended",
  consistent: "it adds up, but this house did not sign it",
  verified: "this house signed it, and it adds up",
};
const FOR_OTHER_SITES: Record<Kind, string> = {
  ...MEANS,
  pending: "its server seed is still secret",
  consistent: "it adds up, though nobody signed it",
};

type Open = (round: string) => void;
type Numbered = Row & { number: number };

const section = byId("list", HTMLElement);
let turns = 0;
let refresh: (() => Promise<unknown>) | undefined;

onWalked(() => void refresh?.());

export function closeList(): void {
  turns++;
  refresh = undefined;
  section.hidden = true;
  showProgress();
}

/** Gives its rows once it is on the screen, or nothing if a later call overtook it. */
export async function showList(
  pieces: Piece[],
  hints: Hints,
  open: Open,
): Promise<Row[] | undefined> {
  const rows: Numbered[] = [];
  if (!(await update(rows, pieces, hints))) return undefined;
  const pairs = neighbours(rows.flatMap(({ loose }) => loose ?? []));
  for (const pair of pairs) walk(pair.link);
  draw(rows, heldTogether(pairs), open);
  section.focus({ preventScroll: true });
  window.scrollTo(0, 0);
  refresh = async () => {
    if (await update(rows, pieces, hints)) draw(rows, heldTogether(pairs), open);
  };
  void proceed();
  return rows;
}

/** Checks each piece that is new or whose chain is now decided, and leaves the browser time to paint. */
async function update(rows: Numbered[], pieces: Piece[], hints: Hints): Promise<boolean> {
  const turn = ++turns;
  let painted = performance.now();
  for (const [i, piece] of pieces.entries()) {
    const row = rows[i];
    if (!row || (row.link && isDecided(row.link)))
      rows[i] = { number: i + 1, ...describe(piece, hints) };
    if (performance.now() - painted > 100) {
      showProgress(`Checked ${grouped(i + 1)} of ${grouped(pieces.length)}…`, i / pieces.length);
      await new Promise((resume) => setTimeout(resume));
      if (turn !== turns) return false;
      painted = performance.now();
    }
  }
  showProgress();
  return true;
}

function draw(all: Numbered[], notes: string[], open: Open): void {
  // With no bet beside it, such a row is more likely a mistake than part of an archive.
  const hasBets = all.some(({ isOthers }) => isOthers);
  const isLeftOut = ({ noBet }: Row) => hasBets && noBet !== undefined;
  const rows = all.filter((row) => !isLeftOut(row));
  const byKind = KINDS.map((kind) => [kind, rows.filter((row) => row.verdict === kind)] as const);
  const ordered = byKind.flatMap(([, own]) => own);
  const partly = rows.filter(({ hasCaveat }) => hasCaveat).length;
  const list = el("ul", "rounds");
  const pages = pager("rounds", rows.length, 50, (start, end) => {
    fill(list, ...ordered.slice(start, end).map((row) => item(row, open)));
  });
  const tally = (kind: Kind, own: Row[]) => {
    const means = own.every(({ isOthers }) => isOthers) ? FOR_OTHER_SITES : MEANS;
    const waits = kind === "pending" && means === FOR_OTHER_SITES;
    return el(
      "li",
      "",
      el("b", "", `${grouped(own.length)} ${kind}`),
      `: ${means[kind]}`,
      ...(waits ? [". ", link("Add revealed seeds", "#seeds-box")] : []),
    );
  };
  const notices = [
    partly > 0 && `Something was not checked in ${counted(partly, "round")}. Its line says what.`,
    leftOut(all.filter(isLeftOut)),
    ...notes,
  ];
  fill(
    section,
    el("h2", "", counted(rows.length, "round")),
    el("ul", "facts", ...byKind.map(([kind, own]) => own.length > 0 && tally(kind, own))),
    ...notices.map((notice) => notice !== false && el("p", "notice", notice)),
    el("p", "soft", "The worst come first. Open one to see its result, and what it proves."),
    list,
    pages.element,
  );
  section.hidden = false;
}

function item({ number, verdict: kind, about, text }: Numbered, open: Open): HTMLElement {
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
