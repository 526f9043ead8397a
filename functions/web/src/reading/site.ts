// Which site a bet or a crash game is from.
import type { Fields } from "../fields/fields.js";
import { invalid, must, type Refusal } from "../fields/refusal.js";
import { text } from "../fields/shapes.js";
import { siteNamed } from "../protocol/sites/site.js";
import type { Hints } from "./hints.js";

/** Any but a listed site counts as none, and is named as not checked. */
export function readSite(fields: Fields, hints: Hints): string | undefined {
  const named = fields.ifShaped("site", (field, value) => {
    const site = siteNamed(text(field, value));
    must(site !== undefined, field, "is not listed");
    return site;
  });
  fields.passOver("site");
  return named ?? hints.site;
}

export function whichSite(complaint: string, sites: string[]): Refusal {
  return Object.assign(invalid("site", `is missing or not listed, and ${complaint}`), { sites });
}
