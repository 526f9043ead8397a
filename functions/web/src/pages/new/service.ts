// The site that served the page, and the key to call it with.
import { checked } from "../../client/checked.js";
import { Connection } from "../../client/connection.js";
import { House } from "../../client/house.js";
import { trim } from "../../fields/text.js";
import { organiser } from "./remembered.js";
import { byId } from "../../ui/dom.js";
import type { Options } from "./words.js";

export const SITE = new URL(".", location.href).href;
// A list of 4 MiB may go up a slow line.
const PATIENCE = { url: SITE, timeoutMs: 120_000, attempts: 3 };

export interface Preview {
  headings: string[];
  rows: string[][];
  values: string[][];
  /** From 1. */
  nameColumns: number[];
  ticketsColumn?: number;
  sheets: string[];
}

export interface Settlement {
  saw: string;
  action: string;
  options: Options;
}

/** What a refusal may still offer. */
export interface Offers {
  preview?: Preview;
  ways?: { label: string; options: Options }[];
}

export interface Listed {
  entrants: string[];
  tickets: string[];
  notes: string[];
  settlements: Settlement[];
  /** Set if the names are e-mail addresses. */
  warning?: string;
  preview?: Preview;
  drawsByItself: boolean;
}

export const keyBox = byId("key", HTMLInputElement);
const remember = byId("remember", HTMLInputElement);

export const key = () => trim(keyBox.value);
export const house = () => new House({ ...PATIENCE, operatorKey: key() || undefined });

export function watchKey(changed: () => void): void {
  keyBox.value = organiser.key() ?? "";
  remember.checked = keyBox.value !== "";
  const keep = () => {
    organiser.keepKey(remember.checked ? key() : "");
  };
  remember.addEventListener("change", keep);
  keyBox.addEventListener("input", () => {
    if (remember.checked) keep();
    changed();
  });
}

export async function readList(
  file: Uint8Array,
  options: Options,
  refused: (offers: Offers) => void,
): Promise<Listed> {
  // Whether names are hidden is settled later, so addresses get a warning here and no refusal.
  const query = new URLSearchParams({ "hide-names": "true" });
  for (const [name, values] of Object.entries(options))
    for (const value of values) query.append(name, value);
  return checked(() => new Connection({ ...PATIENCE, operatorKey: key() })).call({
    path: `/lists?${query.toString()}`,
    body: file,
    asOperator: true,
    refused,
  });
}
