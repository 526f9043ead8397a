// What can be done with a raffle: show it to a room, download its winners, and name hidden ones.
import { grouped } from "../../../draws/draw.js";
import { Refusal } from "../../../fields/refusal.js";
import { textOf } from "../../../files/contents.js";
import { isHidden } from "../../../names/search.js";
import { byId, download, fill } from "../../../ui/dom.js";
import type { OnShow } from "./on-show.js";
import { isPrivateMap, loadPrivateMap } from "./private-names.js";
import { putOnStage } from "./stage.js";
import { winnersFile } from "./winners-file.js";

let shown: OnShow | undefined;

// A round that differs from its receipt still adds up, but nobody should be paid from it.
const hasWinners = (verdict: string) => verdict === "verified" || verdict === "consistent";

/** With no raffle, takes the tools away. The verdict must be on the page already. */
export function showRaffleTools(raffle?: OnShow): void {
  shown = raffle;
  byId("raffle-tools", HTMLElement).hidden = !raffle;
  putOnStage(raffle);
  if (!raffle) return;
  byId("winners", HTMLElement).hidden = !hasWinners(raffle.verdict);
  fill(byId("winners-state", HTMLElement), aboutTheFile(raffle.verdict));
  byId("private-names", HTMLElement).hidden = !raffle.listed.some(isHidden);
  fill(byId("names-state", HTMLElement));
}

function aboutTheFile(verdict: string): string {
  if (verdict === "verified") return "";
  if (verdict === "consistent") return "These winners add up, but are not verified.";
  return verdict === "pending"
    ? "The winners can be downloaded after the draw."
    : `There are no winners to download, since the verdict is "${verdict}".`;
}

export function downloadWinners(): void {
  if (shown?.drawn && hasWinners(shown.verdict))
    download(`winners-${shown.gameId}.csv`, "text/csv", winnersFile(shown.raffle, shown.drawn));
}

/** Whether a dropped file is private names for the raffle on show, and no round. */
export async function isNamesFile(file: File): Promise<boolean> {
  return shown !== undefined && isPrivateMap(await file.slice(0, 64).text().catch(String));
}

/** `redraw` puts the round on the screen again. */
export async function loadNames(file: File | undefined, redraw: () => void): Promise<void> {
  if (!file) return;
  const state = byId("names-state", HTMLElement);
  try {
    const text = await textOf(file);
    if (!shown) return;
    loadPrivateMap(text, shown.gameId, shown.listed);
    redraw();
    state.className = "";
    fill(state, loaded(shown));
  } catch (error) {
    state.className = "wrong";
    fill(state, error instanceof Refusal ? error.message : "The browser could not open the file.");
  }
}

function loaded({ raffle, listed, drawn }: OnShow): string {
  if (!drawn) return "Loaded. The winners will be named, as long as this page stays open.";
  const named = drawn.filter((index) => raffle.names[index] !== listed[index]).length;
  return `Loaded. It names ${grouped(named)} of the ${grouped(drawn.length)} drawn.${named < drawn.length ? " The others are missing from it, or their names do not fit their codes." : ""}`;
}
