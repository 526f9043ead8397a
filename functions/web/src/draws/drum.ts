/** The tickets that are left in a raffle, as a Fenwick tree, so that each draw takes logarithmic time. */
export class Drum {
  left = 0n;
  // From 1: sums[i] holds the tickets of the `i & -i` entrants that end with entrant i - 1.
  private readonly sums: bigint[];

  constructor(private readonly tickets: bigint[]) {
    this.sums = [0n, ...tickets];
    tickets.forEach((held, index) => {
      this.left += held;
      const i = index + 1;
      this.add(i + (i & -i), this.sums[i] ?? 0n);
    });
  }

  /** Removes, and gives, the first entrant whose running sum of tickets is over `ticket`. */
  take(ticket: bigint): number {
    let index = 0;
    for (let step = 1 << (31 - Math.clz32(this.tickets.length)); step > 0; step >>= 1) {
      const sum = this.sums[index + step];
      if (sum !== undefined && sum <= ticket) {
        index += step;
        ticket -= sum;
      }
    }
    const held = this.tickets[index] ?? 0n;
    for (let i = index + 1; i < this.sums.length; i += i & -i) this.add(i, -held);
    this.left -= held;
    return index;
  }

  private add(i: number, tickets: bigint): void {
    const sum = this.sums[i];
    if (sum !== undefined) this.sums[i] = sum + tickets;
  }
}
