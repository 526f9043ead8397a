import { Memory } from "./memory.js";

/** This browser's. Where storage is off, even naming `localStorage` throws, so each call does that. */
export const memory = new Memory({
  get: (key) => localStorage.getItem(key) ?? undefined,
  set: (key, value) => {
    localStorage.setItem(key, value);
  },
  keys: () => Object.keys(localStorage),
});
