// Seeded choices for the tests that alter their inputs.
export const COUNT = Number(
  process.env.PARITY_ROUNDS ?? (process.env.FAIRDRAW_THOROUGH ? 3000 : 400),
);
let state = Number(process.env.PARITY_SEED ?? 1);
export const below = (n) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * n);
export const pick = (list) => list[below(list.length)];
