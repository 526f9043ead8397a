// Whoever has this page open, with the keys that it was served with.
import type { Keys } from "../../client/api.js";
import { newVisitor } from "../../judging/visitor.js";
import type { Clock } from "../../judging/words/next.js";
import { memory } from "../../memory/browser.js";
import { witnessesAmong } from "../../register/witnesses.js";
import { byId, time } from "../../ui/dom.js";

export const served = JSON.parse(byId("keys", HTMLElement).textContent) as Keys;

/** The house named them, so their word is no proof of time. */
export const witnesses = witnessesAmong(served.witnesses);

export const clock: Clock = { now: () => Date.now() / 1000, time };

/** It trusts no key until `keys.ts` gives it some. */
export const visitor = newVisitor(memory, [], clock.now);
