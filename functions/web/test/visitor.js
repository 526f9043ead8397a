// A visitor with no browser: storage is a Map, and the time is given with each round.
import { BEACON_GAME, HOUSE_SEED, onTestChain } from "./chain.js";
import { signJoint, trustedKeyIds } from "./house.js";
import { importSource } from "./source.js";

const {
  examineInput,
  isBehind,
  judge,
  toCarry,
  disclosedOf,
  placed,
  refusedGame,
  newVisitor,
  nextStep,
  verdictWords,
  Memory,
} = await importSource(
  [
    "examine.ts",
    "judging/behind.ts",
    "judging/judge.ts",
    "judging/case.ts",
    "judging/disclosed.ts",
    "judging/placed.ts",
    "judging/refused.ts",
    "judging/visitor.ts",
    "judging/words/next.ts",
    "judging/words/verdict.ts",
    "memory/memory.ts",
  ],
  onTestChain,
);

export const openGame = (fields) => signJoint({ ...BEACON_GAME, houseSeed: HOUSE_SEED, ...fields });

/** One open page. Those that are given the same `shelf` are one browser's. */
export function newPage(shelf = new Map(), keyIds = trustedKeyIds) {
  let now = 0;
  const clock = { now: () => now, time: (seconds) => `<${seconds}>` };
  const memory = new Memory(shelf);
  const visitor = newVisitor(memory, keyIds, clock.now);

  /** `before` stands for the register's answer. */
  function show({ before, ...asked }, seconds = now) {
    now = seconds;
    const alone = examineInput(asked.round, { trustedKeyIds: keyIds });
    const judgement = judge(visitor, asked, alone);
    const { examination, sighting } = judgement;
    const place = placed(memory.registers, judgement, asked.carried === undefined);
    const standing = place && { ...place, before };
    return {
      standing,
      ...judgement,
      ...examination.verdict,
      ...(examination.round && {
        ...verdictWords(examination, sighting, standing),
        next: nextStep(examination, judgement, clock, standing),
      }),
      saved: JSON.parse(JSON.stringify(toCarry(asked, alone, judgement))),
    };
  }

  return {
    memory,
    show,
    paste: (record, seconds, more) => show({ round: JSON.stringify(record), ...more }, seconds),
    /** Its link, with this as the house's answer. */
    visit: (record, seconds, more) =>
      show(
        {
          round: JSON.stringify(record),
          linkedId: record.gameId,
          disclosed: disclosedOf(memory, record.gameId),
          ...more,
        },
        seconds,
      ),
    isBehind: (record) => isBehind(memory, record.gameId, JSON.stringify(record)),
    refused: (gameId, status) => refusedGame(memory, gameId, status),
  };
}

/** Each visit opens a new page, so only storage carries anything from one to the next. */
export function newBrowser(keyIds) {
  const shelf = new Map();
  const page = () => newPage(shelf, keyIds);
  return { shelf, page, visit: (...asked) => page().visit(...asked) };
}
