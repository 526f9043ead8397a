// How long to wait before asking the site again. Every wait has chance in it, so that a crowd drifts apart.

const FIRST_WAIT_MS = 1500;
const LONGEST_WAIT_MS = 15_000;
// Before its draw a game should not change at all, and this is how soon a swap is noticed.
const QUIET_WAIT_MS = 300_000;
const DRAW_SPREAD_MS = 10_000;
const FIRST_BUSY_WAIT_MS = 4000;
const LONGEST_BUSY_WAIT_MS = 60_000;

/** What the last answer says of the next request. */
export interface Outlook {
  /** In Unix seconds. Nothing is expected to happen until then. */
  drawsAt?: number;
  /** Set if the site was busy: the milliseconds that it asked for, or 0. */
  retryAfter?: number;
}

export class Pace {
  #usual = FIRST_WAIT_MS;
  #busy = FIRST_BUSY_WAIT_MS;

  /** `spread` follows a `wait` that ends at the draw, which every open tab waits for. */
  next({ drawsAt = 0, retryAfter }: Outlook, now: number): { wait: number; spread?: number } {
    const between = (least: number, most: number) => least + Math.random() * (most - least);
    const busy = this.#busy;
    this.#busy =
      retryAfter === undefined ? FIRST_BUSY_WAIT_MS : Math.min(2 * busy, LONGEST_BUSY_WAIT_MS);
    if (retryAfter !== undefined)
      return { wait: Math.min(retryAfter, QUIET_WAIT_MS) + between(busy / 2, busy) };

    const quiet = drawsAt * 1000 - now;
    if (quiet > QUIET_WAIT_MS) return { wait: between(0.8 * QUIET_WAIT_MS, QUIET_WAIT_MS) };
    if (quiet > 0) {
      this.#usual = DRAW_SPREAD_MS / 2;
      return { wait: quiet, spread: between(0, DRAW_SPREAD_MS) };
    }
    const usual = this.#usual;
    this.#usual = Math.min(1.2 * usual, LONGEST_WAIT_MS);
    return { wait: between((2 * usual) / 3, usual) };
  }
}
