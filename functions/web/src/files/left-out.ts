// An export's row that was never a bet of seeds and a nonce, such as a sports bet or a row of totals.
import { CASINO } from "../draws/casino.js";
import { fold } from "../fields/fields.js";
import { JsonObject, parse, type Json, type Member } from "../fields/json.js";
import { asWritten } from "../fields/shapes.js";
import { trim } from "../fields/text.js";
import { isPlaceholder } from "../pasted/cells.js";
import { drawOf, fieldOf } from "../reading/vocabulary.js";

const OF_A_ROUND = /seed|nonce|hash|signature|proof|publickey|verdict/;
const OF_A_BET = /^(serverSeed|serverSeedHash|seedHash|clientSeed|nonce|gameHash)$/;
const TOTAL = /^((grand |sub)?totals?\b.{0,24}|sum:?)$/i;
// The name is a stranger's text.
const NAME = /^[A-Za-z][A-Za-z0-9 _-]{0,31}$/;

/** Its game or type in lower case, if the text is JSON that has one, and nothing of a round. */
export function noBetIn(text: string): string | undefined {
  let members;
  try {
    members = stated(text.startsWith("{") ? parse(text) : null);
  } catch {
    return undefined;
  }
  if (members.some(mayBeOfARound)) return undefined;
  const [name] = ["game", "type"].flatMap((field) =>
    members
      .filter(([key, value]) => fieldOf(key) === field && typeof value === "string")
      .map(([, value]) => asWritten(value)),
  );
  if (name === undefined || alwaysHasSeeds(name)) return undefined;
  return NAME.test(name) ? name.toLowerCase() : "other";
}

// Some exports keep a bet's own JSON in a string.
const mayBeOfARound = ([key, value]: Member) =>
  OF_A_ROUND.test(key) || (typeof value === "string" && value.includes("{"));

// A row of such a game without its seeds is a damaged bet.
const alwaysHasSeeds = (game: string) => CASINO.has(drawOf(game.toLowerCase()));

/** Each member that states something, at any depth, by its name as it is matched. */
function stated(value: Json): Member[] {
  if (Array.isArray(value)) return value.flatMap(stated);
  if (!(value instanceof JsonObject)) return [];
  return value.members.flatMap(([name, inner]): Member[] =>
    inner === null || inner === "" ? [] : [[fold(name), inner], ...stated(inner)],
  );
}

/** For a table's row of totals, or one with no seed, nonce or hash: what it is instead. */
export function noBetInRow(fields: (string | undefined)[], row: string[]): string | undefined {
  if (fields.includes("proof") || fields.includes("signature")) return undefined;
  const cells = row.map(trim);
  // With cells past the header's, it is unclear which is which.
  if (cells.slice(fields.length).some(Boolean)) return undefined;
  if (TOTAL.test(cells.find(Boolean) ?? "") && !cells.some((cell) => /[0-9a-f]{16}/i.test(cell)))
    return "totals";
  let game = "";
  for (const [i, field] of fields.entries()) {
    if (field === undefined) continue;
    const cell = cells[i];
    if (cell === undefined || (OF_A_BET.test(field) && !isPlaceholder(cell))) return undefined;
    if (field === "game" || (field === "type" && game === "")) game = cell;
  }
  return game === "" || alwaysHasSeeds(game) ? undefined : game;
}
