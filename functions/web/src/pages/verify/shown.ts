// The round on the screen, wherever it came from.
import type { Examination } from "../../examine.js";
import type { Case, Judgement } from "../../judging/case.js";
import { judge } from "../../judging/judge.js";
import { forceable } from "../../judging/words/next.js";
import { examineInSteps, showProgress } from "./progress.js";
import { clear, show, showAlarm, type Force } from "./view.js";
import { clock, visitor } from "./visitor.js";
import { onWalked, proceed } from "./walk.js";

interface Shown {
  asked: Case;
  alone: Examination;
  judgement: Judgement;
  forceable: boolean;
  force?: Force;
}

let shown: Shown | undefined;
let turns = 0;

export function current(): Shown | undefined {
  return shown;
}

/** Verifies a round, unless it is the one on the screen, and shows it. A later call overtakes it. */
export async function check(asked: Case, force?: Force): Promise<void> {
  const turn = ++turns;
  // While another round is being checked, the last one's verdict must not stand beside it.
  if (shown?.asked.round !== asked.round && asked.linkedId === undefined) clear();
  // Only a signed round is slow to repeat, and only an unsigned one depends on more than its text.
  const alone =
    shown?.asked.round === asked.round && shown.alone.round && shown.alone.rules.signed
      ? shown.alone
      : await examineInSteps(asked.round, visitor.trustedKeyIds, asked.given);
  if (turn === turns) {
    const judgement = judge(visitor, asked, alone);
    shown = {
      asked,
      alone,
      judgement,
      force,
      forceable: forceable(judgement.examination, clock) !== undefined,
    };
    show(judgement, asked.round, force);
    void proceed();
  }
  showProgress();
}

onWalked(() => {
  if (shown?.alone.round && shown.alone.verdict.checks.some(({ name }) => name === "chain"))
    void check(shown.asked);
});

/** Draws the same judgement again. */
export function redraw(): void {
  if (shown) show(shown.judgement, shown.asked.round, shown.force);
}

export function forget(): void {
  turns++;
  shown = undefined;
  clear();
  showAlarm(undefined);
}

/** Redrawing takes the focus and closes the open checks, so it waits for one of these changes. */
export function isStale(gameId: string, record: string): boolean {
  return (
    shown?.asked.round !== record ||
    shown.asked.loadedLater === true ||
    shown.judgement.kept !== visitor.memory.keep(gameId) ||
    shown.forceable !== (forceable(shown.judgement.examination, clock) !== undefined)
  );
}
