// What a player should do now. Every verdict ends with it.
import type { Examination } from "../../examine.js";
import { isSound, type Examined } from "../../protocol/verifier.js";
import type { Verdict } from "../../types.js";
import type { Judgement } from "../case.js";
import { restsOnRegister } from "../earned.js";
import type { Standing } from "../placed.js";
import { traitsOf } from "../schemes/schemes.js";

export const TRY_AGAIN =
  "Mend that and try again. If you have the game's link, opening it is the surest way.";

const UNEVEN = "The chances were not equal, so compare them with what was promised.";
const BY_LINK = "Open the game by the house's own link, and see what it says there.";

/** The visitor's time, in Unix seconds, and how they write one. */
export interface Clock {
  now: () => number;
  time: (seconds: number | bigint) => string;
}

/** Why anyone may end this game now, if they may. */
export function forceable(examination: Examination, clock: Clock): string | undefined {
  if (!examination.round) return undefined;
  const { round, rules, verdict } = examination;
  if (!rules.signed || verdict.verdict !== "pending") return undefined;
  const now = clock.now();
  const { revealBy } = rules.signed.header;
  return (
    traitsOf(round).anyoneMayEnd?.(now) ??
    (now >= revealBy
      ? `This game is overdue: the house signed that it would reveal by ${clock.time(revealBy)}. Anyone may now force the reveal.`
      : undefined)
  );
}

export function nextStep(
  examined: Examined,
  judgement: Judgement,
  clock: Clock,
  standing?: Standing,
): string {
  const { kept, receipt, fromHouse, sighting } = judgement;
  const { seen } = sighting;
  const { round, rules, verdict } = examined;
  const own = traitsOf(round, verdict.checks).next?.[verdict.verdict];
  if (own !== undefined) return own;
  switch (verdict.verdict) {
    case "failed":
      return afterFailure(examined, judgement);
    case "void":
      return fromHouse
        ? "Ask the house for your stake back, and keep this link. If games often end like this, play elsewhere."
        : `Anyone can make a copy look void. ${BY_LINK}`;
    case "consistent":
      return "Open this game by the house's own link, which knows the house's key. If it says the same there, do not rely on it.";
    case "pending":
      return forceable(examined, clock) ?? waiting(examined, kept === true, clock);
    case "verified":
      if (judgement.restored) return "Save this page as your proof, and ask the house to explain.";
      if (standing?.before?.breach ?? standing?.isWithdrawn)
        return "Ask the house to explain. Until it does, do not count on this having been the only try.";
      if (traitsOf(round).fixed) return "Compare the chances below with what was promised.";
      if (sighting.tries.length > 0)
        return "Check that this very link was given to everyone before the draw. If it was not, do not count on the draw being fair.";
      if (standing?.before?.rivals.length)
        return "Look at those draws, below, and check that this very link was given to everyone before the draw.";
      if (restsOnRegister(examined, sighting, standing))
        return `${traitsOf(round).isUneven ? UNEVEN : "Check below that the organiser is the one you expect."} Next time, open the link before the draw.`;
      if (seen === "late")
        return "Ask the house where it published this link before the draw. Without that, do not count on the draw being fair.";
      if (
        rules.departure &&
        !(receipt?.own && matchesReceipt(verdict) && receipt.progress === (rules.progress ?? 0))
      )
        return "If these are your plays, load the receipt with your last slip, below. It should cover them all.";
      if (seen !== "in-time" && !matchesReceipt(verdict))
        return "If you saved a receipt before the game, load it below. Next time, open the link before the game ends.";
      return `${traitsOf(round).isUneven ? UNEVEN : "Nothing more to check."} To keep the proof, save this page.`;
  }
}

/** `field` is the one that could not be read. */
export function afterUnreadable(field: string | undefined, alarm: string | undefined): string {
  if (alarm !== undefined) return "Download its answer, and ask the house to explain.";
  return field === "receipt" ? "Load the receipt's file just as it was saved." : TRY_AGAIN;
}

function afterFailure(
  { comparison, verdict }: Examined,
  { alarm, fromHouse, receipt }: Judgement,
): string {
  if (alarm !== undefined || (fromHouse && !isSound(verdict.checks)))
    return "Download it as evidence, and send it to the house with your receipt. If the house cannot explain, stop playing there and send both to its regulator.";
  if (comparison?.fault === "unsigned")
    return "If you are sure of your own copy, ask the house to explain, and stop playing there.";
  if (comparison?.fault === "receipt" && receipt?.own)
    return "Load this game's own receipt below, just as it was saved.";
  return comparison?.fault === "signer"
    ? "That key is not this house's. Open the game by its own house's link."
    : `Anyone can change a copy, so this alone accuses nobody. ${BY_LINK}`;
}

export function matchesReceipt({ checks }: Verdict): boolean {
  return checks.some(({ name, result }) => name === "receipt" && result === "pass");
}

function waiting({ round, rules }: Examined, kept: boolean, clock: Clock): string {
  const { drawsAt = 0 } = traitsOf(round);
  const keep = rules.departure
    ? "Keep your last slip"
    : kept
      ? "Keep this link, and use this browser"
      : "Download the receipt, below";
  return drawsAt > clock.now()
    ? `Come back after ${clock.time(drawsAt)}. ${keep}.`
    : `Wait: the house must end it by ${clock.time(rules.signed?.header.revealBy ?? 0)}. ${keep}.`;
}
