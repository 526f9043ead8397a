// Whoever has this page open, with the keys that it was served with.
import { newVisitor } from "../../judging/visitor.js";
import type { Clock } from "../../judging/words/next.js";
import { memory } from "../../memory/browser.js";
import { byId, time } from "../../ui/dom.js";

export const { keys } = JSON.parse(byId("keys", HTMLElement).textContent) as {
  keys: { keyId: string; status: string }[];
};

export const clock: Clock = { now: () => Date.now() / 1000, time };

export const visitor = newVisitor(
  memory,
  keys.map(({ keyId }) => keyId),
  clock.now,
);
