package dev.fairdraw.core;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** One list of random numbers that a joint game asks for. */
public sealed interface Draw {
  /** How many numbers it gives. */
  long count();

  /** How it enters the statement. */
  String text();

  /** Independent numbers from {@code min} to {@code max} inclusive: dice, roulette, a chamber. */
  record Integers(long min, long max, long count) implements Draw {
    public Integers {
      Limits.range("min", min, -Limits.MAX, Limits.MAX);
      Limits.range("max", max, min, Math.min(Limits.MAX, min + Limits.MAX));
      Limits.range("count", count, 1, 10_000);
    }

    @Override
    public String text() {
      return "integer " + min + " " + max + " " + count;
    }
  }

  /** Different numbers from 0 to {@code of - 1}: cards, lotteries, shuffles. */
  record Sample(long of, long count) implements Draw {
    public Sample {
      Limits.range("of", of, 1, Limits.MAX);
      Limits.range("count", count, 1, Math.min(of, 10_000));
    }

    @Override
    public String text() {
      return "sample " + of + " " + count;
    }
  }

  /** Different indexes into {@code weights}, each as likely as its weight: raffles, loot. */
  record Weighted(List<Long> weights, long count) implements Draw {
    public Weighted {
      weights = List.copyOf(weights);
      long sum = 0;
      long positive = 0;
      for (long weight : weights) {
        Limits.require(
            weight >= 0 && weight <= Limits.MAX - sum,
            "weights",
            "must each be 0 or more, and add up to at most " + Limits.MAX);
        sum += weight;
        positive += Long.signum(weight);
      }
      Limits.require(positive > 0, "weights", "must have at least one weight above 0");
      Limits.range("count", count, 1, Math.min(positive, 1000));
    }

    @Override
    public String text() {
      return "weighted "
          + weights.stream().map(String::valueOf).collect(joining(","))
          + " "
          + count;
    }
  }
}
