import { Refusal } from "../fields/refusal.js";

/** The text of one round, or why there is none in its place. */
export type Piece = string | Refusal;

export function attempt(text: () => string): Piece {
  try {
    return text();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
