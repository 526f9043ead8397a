import type { CrashGame } from "../../../protocol/crash.js";
import { siteName } from "../../../judging/words/sites.js";
import { multiplier } from "../../../ui/boards.js";
import type { Picture } from "./picture.js";

export function crashPicture(game: CrashGame): Picture {
  const { site, gameHash, gameNumber, chainEnd, salt } = game;
  return {
    signed: () => ({}),
    story: (_, { results }) =>
      results && {
        heading: `What this hash gives on ${siteName(site)}`,
        lead: [multiplier(`${((results[0]?.[0] ?? 0) / 100).toFixed(2)}×`)],
      },
    values: () => ({ chain: { gameHash, gameNumber, chainEnd }, outcome: { gameHash, salt } }),
  };
}
