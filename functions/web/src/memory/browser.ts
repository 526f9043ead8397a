import { Memory } from "./memory.js";
import type { Shelf } from "./notes.js";

/** This browser's. Where storage is off, even naming `localStorage` throws, so each call does that. */
export const shelf: Shelf = {
  get: (key) => localStorage.getItem(key) ?? undefined,
  set: (key, value) => {
    localStorage.setItem(key, value);
  },
  keys: () => Object.keys(localStorage),
};

const site = () => location.pathname.replace(/\/(verify\/)?[^/]*$/, "");

export const memory = /* @__PURE__ */ new Memory(shelf, /* @__PURE__ */ site());
