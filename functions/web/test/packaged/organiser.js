// The organiser's page, as a test fills it in.
import { createHash } from "node:crypto";

export const KEY = "school.0123456789abcdefghijklmnopqrstuvwxyzABCDEFG";
export const ORGANISERS = {
  FAIRDRAW_ORGANISERS: `school:${createHash("sha256").update(KEY).digest("hex")}`,
};

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const totals = (page, words) => page.locator("#totals", { hasText: words }).waitFor();

/** The tests' browser is in UTC. */
export const drawIn = (page, seconds) =>
  page.fill(
    "#at",
    new Date(Date.now() + seconds * 1000).toISOString().slice(0, 19).replace(/:00$/, ""),
  );

export async function fillIn(page, title, names = "Ana\nBo\nChidi") {
  await page.fill("#key", KEY);
  await page.fill("#pasted", names);
  await page.fill("#title", title);
  await drawIn(page, 3600);
  await totals(page, "entrant");
}
