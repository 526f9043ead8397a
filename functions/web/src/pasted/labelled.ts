// Text from a site's fairness dialog, or the log of the Python package's `example_run()`. A value
// follows its label, on that line or the next. Other lines are passed over.

import { must, Refusal } from "../fields/refusal.js";
import { LINE_BREAK, trim } from "../fields/text.js";
import { crashGamesOf, siteNamed } from "../protocol/sites/site.js";
import { isLikeAResult, SIZES } from "../reading/vocabulary.js";
import { marksARound } from "../reading/wrapper.js";
import { cellsAsJson, isCrash, isGame, unreadCell, type Cell } from "./cells.js";
import { labelOf } from "./label.js";

const LOG = /^.{0,80}? - [A-Z]{4,8} - \[[^\]]{1,80}\] - /;
const BUTTON =
  /^(|copy|copied!?|copy to clipboard|content_copy|edit|change|show|\(unhashed\)|```[a-z]*)$/i;
const NUMBERS = /^([0-9ajqktdhsc♦♥♠♣ ,;.x×]|\ufe0e|\ufe0f){1,200}$/i;
const UNCLEAR =
  /…|\.\.\.|^["'`“].*["'`”]$|\scop(y|ied!?)$|,$|\*\*|\s\(|[\p{Cf}\p{So}]|^[0-9a-f]{64}c?[^0-9a-f]/isu;
const has = (cells: Cell[], ...fields: string[]) =>
  cells.some(({ field }) => fields.includes(field));
const isWhole = (cells: Cell[]) =>
  has(cells, "publicKey", "gameHash") ||
  (has(cells, "clientSeed") && has(cells, "nonce") && has(cells, "serverSeed", "serverSeedHash"));

/** Each round's values; none if the text labels no server seed, game hash, proof or signature. */
export function labelledRounds(text: string): Cell[][] {
  const raw = text.split(LINE_BREAK);
  // In reverse, so that the next line is the one to pop.
  const lines = raw
    .map((line) => trim(line.replace(LOG, "")))
    .filter((line) => !BUTTON.test(line))
    .reverse();
  if (lines.length > 200_000)
    throw new Refusal("too-large", "The text has over 200,000 lines. Give it in parts.");
  const groups: Cell[][] = [];
  const titles = new Set<string>();
  const isLog = raw.some((line) => LOG.test(line));
  // Values that look like a result and have no known label, since the last that has one.
  const unread: Cell[] = [];
  const unreadAtTop = new Set<string>();
  let first: Cell | undefined;
  let underNextPair = false;
  for (let line; (line = lines.pop()) !== undefined;) {
    underNextPair ||= /^(next|new) seed( pair)?:?$/i.test(line);
    const cell = labelled(line);
    if (cell?.value === "" && isValue(cell, lines.at(-1) ?? "")) cell.value = lines.pop() ?? "";
    if (!cell?.value) {
      if (isGame(line)) titles.add(line.toLowerCase());
      if (!isLog) unread.push(...likeAResult(line, lines.at(-1)));
      continue;
    }
    addRest(cell, lines);
    const paired = underNextPair && cell.field.includes("Seed") ? { ...cell, pair: "next" } : cell;
    const before = groups.at(-1);
    if (!first || (first.field === cell.field && first.pair === cell.pair)) {
      first = paired;
      groups.push([]);
    }
    // What stood above the first dialog's labels stands above each one's.
    for (const each of unread.splice(0)) {
      if (!before) unreadAtTop.add(each.name);
      (unreadAtTop.has(each.name) ? groups.at(-1) : before)?.push(each);
    }
    groups.at(-1)?.push(paired);
  }
  for (const each of unread) groups.at(-1)?.push(each);
  const all = groups.flat();
  if (!all.some(({ field }) => marksARound(field) || field === "gameHash")) return [];
  if (isLog || (groups.length > 1 && groups.every(standsAlone)))
    return groups.map((cells) => withCrashTitles(cells, titles));
  // A repeated label began no second round after all, so its values must agree.
  const ofBets = [...titles].filter((title) => !isCrashTitle(title));
  if (ofBets.length === 1 && !isOfACrash(all) && !has(all, "game", "type"))
    all.push(...ofBets.map(gameCell));
  return [withCrashTitles(all, titles)];
}

const gameCell = (value: string): Cell => ({ field: "game", pair: "", name: "", value });
const isCrashTitle = (title: string) => crashGamesOf("stake").includes(title);
const isOfACrash = (cells: Cell[]) => isCrash(cells.map(({ field }) => field));

// A crash game with no name is taken for crash, which would fail an honest slide. Under two titles
// it gets both names, and is refused.
function withCrashTitles(cells: Cell[], titles: Set<string>): Cell[] {
  // "Game: #123" is a number.
  const isNamed = cells.some(({ field, value }) => /^(game|type)$/.test(field) && isGame(value));
  return isOfACrash(cells) && !isNamed
    ? [...cells, ...[...titles].filter(isCrashTitle).map(gameCell)]
    : cells;
}

// A last value that the next round lacks may really be that round's first.
function standsAlone(cells: Cell[], i: number, groups: Cell[][]): boolean {
  const last = cells.filter(({ field }) => field !== "").at(-1)?.field ?? "";
  return isWhole(cells) && (SIZES.has(last) || has(groups[i + 1] ?? cells, last));
}

function likeAResult(line: string, next = ""): Cell[] {
  const [, words = "", rest = ""] =
    /^[^A-Za-z0-9]*([A-Za-z]+(?:[ _.-][A-Za-z]+){0,2})(.*)/s.exec(line) ?? [];
  return isLikeAResult(words) && (/\d/.test(rest) || /^[^A-Za-z0-9]{0,3}x?\d/u.test(next))
    ? [unreadCell(words, line)]
    : [];
}

/** Takes the lines that go on with a value. */
function addRest(cell: Cell, lines: string[]): void {
  for (let more = 0; more < 64 && lines.length > 0 && cell.value.length < 4096; more++) {
    const { field, value } = cell;
    const line = lines.at(-1) ?? "";
    const goesOn =
      field === "result"
        ? NUMBERS.test(line) && /[0-9♦♥♠♣]|^[ajqkt][dhsc]$/i.test(line)
        : value.startsWith("-----BEGIN") && !value.includes("-----END");
    if (/^(serverSeed|gameHash)/.test(field) && /^[0-9a-f]{64}$/i.test(value + line))
      cell.value += line;
    else if (goesOn) cell.value += `\n${line}`;
    else return;
    lines.pop();
  }
}

export function labelledAsJson(cells: Cell[]): string {
  // A seed is any text, so nothing later would notice these but a failed check.
  const anyText = has(cells, "gameHash") ? /^((server|client)Seed|salt)$/ : /^(server|client)Seed$/;
  for (const { field, value } of cells) {
    must(
      !anyText.test(field) || !UNCLEAR.test(value),
      field,
      "looks shortened, or has quotes or other text that may not belong to it; give just its whole value on a line of its own, or give the bet as JSON",
    );
  }
  return cellsAsJson(cells);
}

/** The line as a label and whatever follows it. */
function labelled(line: string): Cell | undefined {
  // A name in quotes is a scrap of JSON, whose values mean something else.
  if (line.startsWith('"')) return undefined;
  // A spreadsheet's comma has no space after it, and a sentence's has.
  const marks = line.startsWith("|")
    ? /^\|([^|]*)\|([^|]*)\|$/
    : /^([^:：=\t,;]*)(?:[:：=\t]+|[,;](?! ))(?:\*\*)?(.*)/s;
  const [, before = line, after = ""] = marks.exec(line) ?? [];
  const label = labelOf(before);
  if (label || line.includes(":")) return label && { ...label, name: before, value: trim(after) };
  const [, words = "", value = ""] =
    /^((?:result|roll|outcome)(?= \d)|.{1,48}(?=[ \u00a0][^ \u00a0(][^ \u00a0]*$))[ \u00a0](.*)$/i.exec(
      line,
    ) ?? [];
  const spaced = labelOf(words);
  // With only a space between them, "Game history" is a heading and "Game dice" is not.
  const fits =
    spaced?.field === "game"
      ? isGame(value) || /^#[\d,]+$/.test(value)
      : spaced?.field === "site"
        ? siteNamed(value)
        : spaced?.field === "clientSeed" || /\d/.test(value);
  return spaced && fits ? { ...spaced, name: words, value } : undefined;
}

// An input box's text is often left out of a copy, and then the next label follows at once.
function isValue({ field }: Cell, line: string): boolean {
  if (field === "mines") return /^\d/.test(line);
  if (field === "game") return isGame(line) || !labelled(line);
  if (field === "result" && NUMBERS.test(line)) return true;
  return !labelled(line) && !/:$|: |\b(server|client) seed\b|^(\S+ ){3}/i.test(line);
}
