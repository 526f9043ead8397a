// Finds the rounds inside JSON that is not one itself, such as {"data": [ROUND]}.
import { fold } from "../fields/fields.js";
import { JsonNumber, JsonObject, type Json, type Member } from "../fields/json.js";
import { asWritten } from "../fields/shapes.js";
import { fieldInJson } from "./vocabulary.js";

/** Every readable round and bet has one of these, and still does if it has lost its signature. */
export const marksARound = (name: string) =>
  /^(signature|proof|serverseed(hash)?|househash|bulletindexhash)$/.test(fold(name));

const isPlain = (value: Json) => typeof value === "string" || value instanceof JsonNumber;

const has = (value: Json, test: (member: Member) => boolean) =>
  value instanceof JsonObject && value.members.some(test);

const isMark = ([name, value]: Member) =>
  isPlain(value) ? marksARound(name) : value instanceof JsonObject && fold(name) === "serverseed";

const isGameHash = ([name, value]: Member) => isPlain(value) && fold(name) === "gamehash";

// A wrapper may have a game hash of its own, so that counts only with no round or bet inside.
export function isRound(value: Json): boolean {
  return has(value, isMark) || (has(value, isGameHash) && !holdsMark(value));
}

/** Whether it could be mistaken for a crash game, which would leave its round unchecked. */
export const hasAHashOfItsOwn = (value: Json) => has(value, isGameHash) && !isRound(value);

function holdsMark(value: Json): boolean {
  return has(value, isMark) || children(value).some(holdsMark);
}

// Beside a round or a bet, an object with only a game's hash is the reply's own.
function membersWithRounds(value: Json): Json[] {
  const marked = holdsMark(value);
  return children(value).filter(
    (each) => holdsMark(each) || (holdsRound(each) && !(marked && isRound(each))),
  );
}

export function holdsRound(value: Json): boolean {
  return has(value, isMark) || has(value, isGameHash) || children(value).some(holdsRound);
}

function children(value: Json): Json[] {
  if (value instanceof JsonObject) return value.members.map(([, member]) => member);
  return Array.isArray(value) ? value : [];
}

/** A wrapper's rounds, with whatever else their lists hold. An entry that wraps one stays whole. */
export function entries(value: Json): Json[] {
  if (isRound(value) || !holdsRound(value)) return [value];
  if (!Array.isArray(value)) return membersWithRounds(value).flatMap(entries);
  return value.flatMap((entry) => {
    const inside = entries(entry);
    return inside.length > 1 ? inside : [entry];
  });
}

/**
 * The round in a wrapper that holds just one. What the wrapper says of the game joins the round's
 * fields and so must agree with them, or a sound round would vouch for it.
 */
export function onlyRound(
  value: Json,
  claims: Member[] = [],
  insideBet = false,
): JsonObject | undefined {
  const members = value instanceof JsonObject ? value.members : [];
  if (isRound(value)) return new JsonObject([...claims, ...members]);
  const inBet = insideBet || members.some(isNonceOrSeed);
  const [only, ...others] = Array.isArray(value) ? value : membersWithRounds(value);
  const isCrash = !holdsMark(value);
  const said = members.filter((each) => isClaim(each, inBet) || (isCrash && isOfAChain(each)));
  return only === undefined || others.length > 0
    ? undefined
    : onlyRound(only, [...claims, ...said], inBet);
}

const isOfAChain = ([name, value]: Member) =>
  isPlain(value) && /^(salt|chainEnd)$/.test(fieldInJson(fold(name)));

const isNonceOrSeed = ([name, value]: Member) =>
  isPlain(value) && /^(nonce|clientSeed)$/.test(fieldInJson(fold(name)));

/** `inBet` is whether this object, or one around it, gave the bet's nonce or seed. */
function isClaim([name, value]: Member, inBet: boolean): boolean {
  const key = fold(name);
  const field = fieldInJson(key);
  // "results": 1 is a count, and "result": "ok" a status even beside a nonce.
  if (Array.isArray(value) || value instanceof JsonObject) {
    const listed = Array.isArray(value) && /^(bets|draws|plays|results|winners|spares)$/.test(key);
    return (listed || (inBet && field === "result")) && !holdsRound(value);
  }
  // A reply has these for its own status and size.
  if (/^(result|rows|count|of)$/.test(field)) return inBet && /\d/.test(asWritten(value));
  return (
    isPlain(value) &&
    (/^(gameid|terms|bulletindex|nonce|beta|chambers|keyid|publickey)$/.test(key) ||
      /^(game|clientSeed|serverSeed(Hash)?|mines|segments|site|gameNumber|crashPoint)$/.test(field))
  );
}
