// The other sites whose formulas are known.
import { CASINO } from "../../draws/casino.js";
import { invalid, type Refusal } from "../../fields/refusal.js";
import { trim } from "../../fields/text.js";
import { BET_FORMULAS, formulasOf, raw } from "./bet-formulas.js";
import { CRASH_FORMULAS } from "./crash-formulas.js";
import { h256 } from "./digest.js";

export const SITES = [
  ...new Set(["stake", ...[...BET_FORMULAS, ...CRASH_FORMULAS].map(([site]) => site)]),
];

/** As people write it, such as `BC.Game` or `stake.us`. */
export function siteNamed(written: string): string | undefined {
  const name = trim(written)
    .toLowerCase()
    .replace(/\.(com|us)$|[ .-]/g, "");
  return written.length <= 64 && SITES.includes(name) ? name : undefined;
}

const gamesIn = (rows: [string, string, ...unknown[]][], site: string) => [
  ...new Set(rows.filter((row) => row[0] === site).map((row) => row[1])),
];

/** Its games of a server seed, a client seed and a nonce. */
export const gamesOf = (site: string) =>
  site === "stake" ? [...CASINO.keys()] : gamesIn(BET_FORMULAS, site);

export const crashGamesOf = (site: string) => gamesIn(CRASH_FORMULAS, site);

/** How many decimal places it shows of a roll or a multiplier, whose smallest unit a result counts. */
export const placesOf = (site: string, game: string) => formulasOf(site, game)[0]?.[2] ?? 2;

/** The hash that it publishes of a server seed; undefined if that cannot be one of its seeds. */
export function hashOf(site: string, serverSeed: string): string | undefined {
  const hashed = site === "duel" ? raw(serverSeed) : serverSeed;
  return hashed === undefined ? undefined : h256(hashed);
}

export function noSuchGame(site: string): Refusal {
  const by = (games: string[], field: string) =>
    games.length > 0 ? [`${games.join(", ")} by ${field}`] : [];
  const has = [...by(gamesOf(site), "serverSeed"), ...by(crashGamesOf(site), "gameHash")];
  return invalid(
    "game",
    `is none that can be checked for ${site}, which has ${has.join(", and ")}`,
  );
}
