// Whoever has this page open, with the keys that it was served with.
import { newVisitor } from "../../judging/visitor.js";
import { memory } from "../../memory/browser.js";
import { byId } from "../../ui/dom.js";

export const { keys } = JSON.parse(byId("keys", HTMLElement).textContent) as {
  keys: { keyId: string; status: string }[];
};

export const visitor = newVisitor(
  memory,
  keys.map(({ keyId }) => keyId),
  () => Date.now() / 1000,
);
