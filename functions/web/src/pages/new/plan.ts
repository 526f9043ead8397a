// What the organiser has settled on, and the request and the private map that follow from it.
import type { JointRequest } from "../../client/api.js";
import { counted, grouped, sum, type Prize } from "../../draws/draw.js";
import { folded, hiddenName } from "../../draws/raffle.js";
import { trim } from "../../fields/text.js";

const MOST_DRAWN = 10_000;
const YEAR = 366 * 86_400;
// The service needs ten, and the request has yet to reach it.
const LEAST_NOTICE = 15;

export interface List {
  names: string[];
  tickets: string[];
}

export interface Details {
  title: string;
  rules: string;
  /** One with no name stands for so many winners. */
  prizes: Prize[];
  spares: number;
  /** In Unix seconds; NaN if no time was given. */
  drawAt: number;
  hidden: boolean;
  register: boolean;
}

export type Plan = List & Details;

/** `field` is the id of the control to go back to. */
export interface Problem {
  field: string;
  says: string;
}

export const winnersOf = ({ prizes }: Details) => sum(prizes.map(({ count }) => count));
export const namedPrizes = ({ prizes }: Details) => prizes.filter(({ name }) => name !== "");

export function totals({ names, tickets }: List): string {
  const all = tickets.reduce((total, held) => total + BigInt(held), 0n);
  return `${counted(names.length, "entrant")}, with ${counted(all, "ticket")}`;
}

/** The list without the names that were `typed`, one a line, and those that matched nobody. */
export function without(list: List, typed: string): List & { unmatched: string[] } {
  const lines = typed.split("\n").map(trim).filter(Boolean);
  if (lines.length === 0) return { ...list, unmatched: [] };
  const key = (name: string) => folded(name.replace(/\p{Cf}/gu, "")).replace(/\s+/g, " ");
  const out = new Set(lines.map(key));
  const keys = list.names.map(key);
  const stays = (_: string, i: number) => !out.has(keys[i] ?? "");
  const listed = new Set(keys);
  return {
    names: list.names.filter(stays),
    tickets: list.tickets.filter(stays),
    unmatched: lines.filter((line) => !listed.has(key(line))),
  };
}

export function problemIn(plan: Plan, now: number): Problem | undefined {
  const { title, prizes, spares, drawAt, names } = plan;
  const drawn = winnersOf(plan) + spares;
  const isWhole = (number: number, least: number) => Number.isInteger(number) && number >= least;
  const checks: [boolean, string, string][] = [
    [names.length > 0, "excluded", "Everybody is left out."],
    [title !== "", "title", "Give the raffle a title."],
    [
      prizes.length === 1 || prizes.every(({ name }) => name),
      "prizes",
      "Give each prize a name, or remove it.",
    ],
    [
      prizes.every(({ count }) => isWhole(count, 1)),
      "prizes",
      "Each prize needs at least one winner.",
    ],
    [isWhole(spares, 0), "spares", "The spares must be a whole number, or 0."],
    [
      drawn <= names.length,
      "prizes",
      `The prizes and spares need ${grouped(drawn)} people, and the list has ${grouped(names.length)}. Nobody can win twice.`,
    ],
    [drawn <= MOST_DRAWN, "prizes", "A raffle can draw 10,000 winners and spares at most."],
    [
      !Number.isNaN(drawAt),
      "at",
      "Choose a day and a time for the draw. An hour that the clocks skip cannot be used.",
    ],
    [
      drawAt >= now + LEAST_NOTICE,
      "at",
      "The draw's time has passed, or is too close. Choose a later one.",
    ],
    [drawAt <= now + YEAR, "at", "The draw must be within a year."],
  ];
  const [, field, says] = checks.find(([holds]) => !holds) ?? [];
  return field && says ? { field, says } : undefined;
}

export function requestFor(plan: Plan, gameId: string): JointRequest & { terms: string } {
  const { title, rules, names, tickets, spares, drawAt, hidden } = plan;
  const prizes = namedPrizes(plan);
  return {
    scheme: "joint",
    gameId,
    open: true,
    ...(plan.register && { register: true }),
    drawAt,
    terms: rules ? `${title}\n${rules}` : title,
    draws: [
      {
        type: "raffle",
        entrants: hidden ? names.map((name) => hiddenName(gameId, name)) : names,
        ...(tickets.some((held) => held !== "1") && { tickets }),
        ...(prizes.length > 0 && { prizes }),
        count: winnersOf(plan),
        spares,
      },
    ],
  };
}

/** The way back from the hidden names, in the form that the command saves. */
export function privateMap({ names, tickets }: List, gameId: string): string {
  const cell = (text: string) => (text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
  const rows = names.map(
    (name, i) => `${hiddenName(gameId, name)}\t${cell(name)}\t${tickets[i] ?? ""}\n`,
  );
  return `published as\tname\ttickets\n${rows.join("")}`;
}
