// A whole series from the player's side: the worked example of a web client.
import { Series, type Play, type PlaysRequest, type SavedSeries } from "../../fairdraw.js";
import { memory } from "../../memory/browser.js";
import { call, keyIds } from "./call.js";

const TERMS = "Fairdraw's example table, for play money. A roll is from 0.00 to 100.00.";
const SAVED = "fairdraw.table";
export const FIRST_CHIPS = 1000;

/** `side` is "under 49.50" or "over 50.50". */
export function bet(stake: number, side: string): Play {
  return { type: "dice", wager: `${stake} on ${side}, pays 2 for 1` };
}

function gain({ wager = "" }: Play, roll: number): number {
  return (wager.includes("under") ? roll < 4950 : roll > 5050) ? parseInt(wager) : -parseInt(wager);
}

export class Seat {
  private constructor(
    readonly series: Series,
    private readonly ticket: string,
    /** Counted here. A verdict covers the rolls, and not what the house pays for them. */
    public chips: number,
    /** Bets with a slip whose roll the house did not show. */
    private readonly hidden: PlaysRequest[] = [],
  ) {}

  static async take(): Promise<Seat> {
    const { ticket, receipt } = JSON.parse(await call("/table/series", {})) as {
      ticket: string;
      receipt: string;
    };
    // 1. The client seed is made here, and only once the receipt has passed.
    const options = { trustedKeyIds: await keyIds(), expect: { terms: TERMS } };
    const series = await Series.start(receipt, options);
    memory.remember(series.receipt.gameId, receipt);
    memory.rememberOwn(series.receipt.gameId, JSON.stringify(series.receipt));
    await hold(series.receipt.gameId);
    return new Seat(series, ticket, FIRST_CHIPS);
  }

  /** The seat that this tab had before it was reloaded. */
  static async resume(): Promise<Seat | undefined> {
    const saved = sessionStorage.getItem(SAVED);
    if (saved === null) return undefined;
    const { ticket, chips, hidden, receipt } = JSON.parse(saved) as {
      ticket: string;
      chips: number;
      hidden?: PlaysRequest[];
      receipt: SavedSeries;
    };
    if (await hold(receipt.gameId))
      return new Seat(
        await Series.resume(receipt, { trustedKeyIds: await keyIds() }),
        ticket,
        chips,
        hidden,
      );
    Seat.leave();
    return undefined;
  }

  /** Gives the roll, in hundredths. A bet that is still unanswered is sent in place of `wanted`. */
  async roll(wanted: Play): Promise<number> {
    // 2. Save the request before sending it, so that no reload can put another at its nonce.
    const play = this.series.receipt.unanswered?.plays[0] ?? wanted;
    const request = this.series.next([play]);
    this.save();
    const { chips, reply } = JSON.parse(
      await call("/table/series/plays", request, this.ticket),
    ) as { chips: number; reply: string };

    // 3. Show nothing until the slip signs this very bet. The game's own page gets the slip too.
    await this.series.accept(reply);
    const { receipt } = this.series;
    memory.rememberOwn(receipt.gameId, JSON.stringify({ ...receipt, shown: undefined }));
    const roll = receipt.shown.at(-1)?.[0];
    if (roll === undefined) this.hidden.push(request);
    else this.chips += gain(play, roll);
    this.save();
    if (roll === undefined || chips !== this.chips)
      throw new Error(
        "The house hid the roll, or did not pay by it. End the series, and keep your receipt.",
      );
    return roll;
  }

  /** 4. The house reveals, and the round is held to all that was kept here. */
  async end(): ReturnType<Series["finish"]> {
    const verdict = await this.series.finish(await call("/table/series/end", {}, this.ticket));
    if (verdict.verdict !== "verified") return verdict;

    // 5. A bet that the house took counts, even if its roll never got here.
    const { unanswered, results } = verdict;
    for (const { nonce, plays } of [...this.hidden, ...(unanswered?.taken ? [unanswered] : [])]) {
      const roll = results?.[nonce]?.[0];
      if (plays[0] && roll !== undefined) this.chips += gain(plays[0], roll);
    }
    return verdict;
  }

  static leave(): void {
    sessionStorage.removeItem(SAVED);
  }

  private save(): void {
    const { ticket, chips, hidden, series } = this;
    sessionStorage.setItem(
      SAVED,
      JSON.stringify({ ticket, chips, hidden, receipt: series.receipt }),
    );
  }
}

/**
 * Claims a series for as long as this page is open; false if another has it. A duplicated tab gets a
 * copy of the storage, and the two would each make their own bet at one nonce.
 */
function hold(gameId: string): Promise<boolean> {
  return new Promise((held) => {
    // The page before a reload takes a moment to let go.
    navigator.locks
      .request(`${SAVED}.${gameId}`, { signal: AbortSignal.timeout(1000) }, () => {
        held(true);
        return new Promise(() => undefined);
      })
      .catch(() => {
        held(false);
      });
  });
}
