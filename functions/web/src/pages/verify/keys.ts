// The keys that the page trusts. Those inside a link's page may be a cache's, or those that a function
// started with, and only the active one is sure to hold. So for any other the page asks the site.
import type { Keys } from "../../client/api.js";
import { parsed } from "../../memory/notes.js";
import { request } from "../../site/request.js";
import { byId, el, fill } from "../../ui/dom.js";
import { ownLink } from "./address.js";
import { served, visitor } from "./visitor.js";

let isConfirmed = ownLink() === undefined;

export function listKeys(): void {
  fill(
    byId("key-list", HTMLElement),
    ...served.keys.map(({ keyId, status }) => el("li", "", el("code", "", keyId), ` (${status})`)),
  );
}

/** Before a verdict under `keyId`, or with none under any key. Returns whether they may have changed. */
export async function confirmKeys(keyId?: string): Promise<boolean> {
  const [active, ...retired] = served.keys;
  if (isConfirmed || (keyId === undefined ? retired.length === 0 : keyId === active?.keyId))
    return false;
  const reply = await request("../keys", "GET");
  const keys =
    "record" in reply && (parsed(reply.record) as Partial<Keys> | null | undefined)?.keys;
  if (!Array.isArray(keys)) return false;
  isConfirmed = true;
  served.keys = keys;
  visitor.trustedKeyIds = keys.map((key) => key.keyId);
  listKeys();
  return true;
}
