// The keys that the page trusts. Those inside a link's page may be a cache's, or those that a function
// started with. So it trusts only the active one, until the site has confirmed the others.
import type { Keys } from "../../client/api.js";
import { parsed } from "../../memory/notes.js";
import { request, type Refused } from "../../site/request.js";
import { byId, el, fill } from "../../ui/dom.js";
import { ownLink } from "./address.js";
import { served, visitor } from "./visitor.js";

let hasUnconfirmed = false;
let askedAbout: string | undefined;

export function trustServedKeys(): void {
  const sure = served.keys.filter(({ status }) => status !== "retired" || ownLink() === undefined);
  hasUnconfirmed = sure.length < served.keys.length;
  trust(sure);
}

function trust(keys: Keys["keys"]): void {
  served.keys = keys;
  visitor.trustedKeyIds = keys.map(({ keyId }) => keyId);
  fill(
    byId("key-list", HTMLElement),
    ...keys.map(({ keyId, status }) => el("li", "", el("code", "", keyId), ` (${status})`)),
  );
}

/** Before a verdict under `keyId`, or with none under any key. Gives the site's refusal, if any. */
export async function confirmKeys(keyId?: string): Promise<Refused | undefined> {
  if (
    keyId === undefined
      ? !hasUnconfirmed
      : keyId === askedAbout || visitor.trustedKeyIds.includes(keyId)
  )
    return undefined;
  // A cache's list may be older than the key.
  const reply = await request(keyId === undefined ? "../keys" : `../keys?with=${keyId}`, "GET");
  if (!("record" in reply)) return reply;
  const keys = (parsed(reply.record) as Partial<Keys> | null | undefined)?.keys;
  if (Array.isArray(keys)) trust(keys);
  hasUnconfirmed = false;
  askedAbout = keyId;
  return undefined;
}
