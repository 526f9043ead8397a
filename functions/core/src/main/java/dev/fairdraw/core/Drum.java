package dev.fairdraw.core;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The tickets that are left in a raffle, as a Fenwick tree, so that each draw takes logarithmic
 * time.
 */
final class Drum {
  private final List<BigInteger> tickets;
  // From 1: sums[i] holds the tickets of the lowestOneBit(i) entrants that end with entrant i - 1.
  private final BigInteger[] sums;
  private BigInteger left = BigInteger.ZERO;

  Drum(List<BigInteger> tickets) {
    this.tickets = tickets;
    sums = new BigInteger[tickets.size() + 1];
    Arrays.fill(sums, BigInteger.ZERO);
    for (int i = 1; i < sums.length; i++) {
      left = left.add(tickets.get(i - 1));
      sums[i] = sums[i].add(tickets.get(i - 1));
      int parent = i + Integer.lowestOneBit(i);
      if (parent < sums.length) {
        sums[parent] = sums[parent].add(sums[i]);
      }
    }
  }

  BigInteger left() {
    return left;
  }

  /** Removes, and gives, the first entrant whose running sum of tickets is over {@code ticket}. */
  int take(BigInteger ticket) {
    int index = 0;
    BigInteger rest = ticket;
    for (int step = Integer.highestOneBit(tickets.size()); step > 0; step >>= 1) {
      if (index + step < sums.length && sums[index + step].compareTo(rest) <= 0) {
        index += step;
        rest = rest.subtract(sums[index]);
      }
    }
    BigInteger held = tickets.get(index);
    for (int i = index + 1; i < sums.length; i += Integer.lowestOneBit(i)) {
      sums[i] = sums[i].subtract(held);
    }
    left = left.subtract(held);
    return index;
  }
}
