// The raffle on the screen, as the stage and the winners' file need it.
import type { RaffleStory } from "../pictures/picture.js";

export interface OnShow extends RaffleStory {
  /** What was signed, which tells one raffle from another. */
  statement: string;
  terms: string;
  verdict: string;
  /** The page's own link, if the house gave the round by it. */
  link?: string;
  /** Makes the button that asks the house to draw, once it may be asked. */
  finish?: () => HTMLElement;
}
