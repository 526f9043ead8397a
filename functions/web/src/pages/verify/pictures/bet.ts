import { siteName } from "../../../judging/words/sites.js";
import type { BareBet } from "../../../protocol/bet.js";
import { placesOf } from "../../../protocol/sites/site.js";
import { dice } from "../../../ui/boards.js";
import { drawn } from "../../../ui/drawn.js";
import type { Picture } from "./picture.js";

export function betPicture(bet: BareBet): Picture {
  const { site, game, serverSeed, serverSeedHash, clientSeed, nonce, draw } = bet;
  const picture = (numbers: number[]) =>
    site && game === "dice" && numbers.length === 1
      ? dice(numbers[0] ?? 0, placesOf(site, game))
      : drawn(draw, numbers);
  return {
    signed: () => ({}),
    story: (_, { results }) =>
      results && {
        heading: `What these seeds give${site ? ` on ${siteName(site)}` : ""}`,
        lead: [picture(results[0] ?? [])],
      },
    values: () => ({ house: { serverSeed, serverSeedHash }, outcome: { clientSeed, nonce } }),
  };
}
