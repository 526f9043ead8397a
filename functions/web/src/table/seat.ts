// A whole series from the player's side: the worked example of a web client.
import { Series, type Play, type SavedSeries } from "../fairdraw.js";
import { remember } from "../page/receipts.js";
import { call, keyIds } from "./call.js";

const TERMS = "Fairdraw's example table, for play money. A roll is from 0.00 to 100.00.";
// For this tab alone: two tabs on one series would each make their own bet at one nonce.
const SAVED = "fairdraw.table";

export class Seat {
  private constructor(
    readonly series: Series,
    private readonly ticket: string,
    public chips: number,
  ) {}

  static async take(): Promise<Seat> {
    const { ticket, chips, receipt } = JSON.parse(await call("/table/series", {})) as {
      ticket: string;
      chips: number;
      receipt: string;
    };
    // 1. The client seed is made here, and only once the receipt has passed.
    const options = { trustedKeyIds: await keyIds(), expect: { terms: TERMS } };
    const series = await Series.start(receipt, options);
    remember(series.receipt.gameId, receipt);
    return new Seat(series, ticket, chips);
  }

  /** The seat that this tab had before it was reloaded. */
  static async resume(): Promise<Seat | undefined> {
    const saved = sessionStorage.getItem(SAVED);
    if (saved === null) return undefined;
    const { ticket, chips, receipt } = JSON.parse(saved) as {
      ticket: string;
      chips: number;
      receipt: SavedSeries;
    };
    return new Seat(await Series.resume(receipt, { trustedKeyIds: await keyIds() }), ticket, chips);
  }

  /** Gives the roll, in hundredths. */
  async roll(plays: Play[]): Promise<number | undefined> {
    // 2. Save the request before sending it, so that no reload can put another at its nonce.
    const request = this.series.next(plays);
    this.save();
    const { chips, reply } = JSON.parse(
      await call("/table/series/plays", request, this.ticket),
    ) as {
      chips: number;
      reply: string;
    };
    // 3. Show nothing until the slip signs this very bet.
    await this.series.accept(reply);
    this.chips = chips;
    this.save();
    return this.series.receipt.shown.at(-1)?.[0];
  }

  /** 4. The house reveals, and the round is held to all that was kept here. */
  async end(): ReturnType<Series["finish"]> {
    return this.series.finish(await call("/table/series/end", {}, this.ticket));
  }

  static leave(): void {
    sessionStorage.removeItem(SAVED);
  }

  private save(): void {
    const { ticket, chips, series } = this;
    sessionStorage.setItem(SAVED, JSON.stringify({ ticket, chips, receipt: series.receipt }));
  }
}
