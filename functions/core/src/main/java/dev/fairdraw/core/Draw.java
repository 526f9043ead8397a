package dev.fairdraw.core;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * One list of random numbers that a game asks for. Each kind holds its limits, text and arithmetic.
 */
public sealed interface Draw
    permits Draw.Integers,
        Draw.Sample,
        Draw.Weighted,
        Draw.Lottery,
        CasinoDraw,
        Raffle,
        Raffle.Unlisted {
  /** Its name in the protocol. */
  String type();

  /**
   * Its fields besides {@code type} and {@code count}, by their names in the protocol, in order.
   */
  List<Map.Entry<String, Object>> parameters();

  /** Its {@code count} in the protocol. */
  long count();

  /** How many numbers it gives, which for a raffle includes its spares. */
  default long resultCount() {
    return count();
  }

  /** How it enters the statement. */
  String text();

  /** The numbers that it gives from these blocks. */
  List<Long> results(Blocks blocks);

  /** Independent numbers from {@code min} to {@code max} inclusive: dice, roulette, a chamber. */
  record Integers(long min, long max, long count) implements Draw {
    public Integers {
      Limits.range("min", min, -Limits.MAX, Limits.MAX);
      Limits.range("max", max, min, Math.min(Limits.MAX, min + Limits.MAX));
      Limits.range("count", count, 1, Limits.RESULTS);
    }

    @Override
    public String type() {
      return "integer";
    }

    @Override
    public List<Map.Entry<String, Object>> parameters() {
      return List.of(Map.entry("min", min), Map.entry("max", max));
    }

    @Override
    public String text() {
      return "integer " + min + " " + max + " " + count;
    }

    @Override
    public List<Long> results(Blocks blocks) {
      var words = new Words(blocks);
      List<Long> results = new ArrayList<>();
      for (long i = 0; i < count; i++) {
        results.add(min + words.below(max - min + 1));
      }
      return results;
    }
  }

  /** Different numbers from 0 to {@code of - 1}: cards, shuffles. */
  record Sample(long of, long count) implements Draw {
    public Sample {
      Limits.range("of", of, 1, Limits.MAX);
      Limits.range("count", count, 1, Math.min(of, Limits.RESULTS));
    }

    @Override
    public String type() {
      return "sample";
    }

    @Override
    public List<Map.Entry<String, Object>> parameters() {
      return List.of(Map.entry("of", of));
    }

    @Override
    public String text() {
      return "sample " + of + " " + count;
    }

    // Fisher-Yates that keeps only the entries it has moved, so memory follows count and not of.
    @Override
    public List<Long> results(Blocks blocks) {
      var words = new Words(blocks);
      List<Long> results = new ArrayList<>();
      Map<Long, Long> moved = new HashMap<>();
      for (long i = 0; i < count; i++) {
        long j = i + words.below(of - i);
        results.add(moved.getOrDefault(j, j));
        moved.put(j, moved.getOrDefault(i, i));
      }
      return results;
    }
  }

  /** Different indexes into {@code weights}, each as likely as its weight: loot. */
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
    public String type() {
      return "weighted";
    }

    @Override
    public List<Map.Entry<String, Object>> parameters() {
      return List.of(Map.entry("weights", weights));
    }

    @Override
    public String text() {
      return "weighted "
          + weights.stream().map(String::valueOf).collect(joining(","))
          + " "
          + count;
    }

    @Override
    public List<Long> results(Blocks blocks) {
      var words = new Words(blocks);
      List<Long> results = new ArrayList<>();
      long[] left = weights.stream().mapToLong(Long::longValue).toArray();
      long total = LongStream.of(left).sum();
      for (long i = 0; i < count; i++) {
        long t = words.below(total);
        int index = 0;
        long running = left[0];
        while (running <= t) {
          running += left[++index];
        }
        results.add((long) index);
        total -= left[index];
        left[index] = 0;
      }
      return results;
    }
  }

  /** Different numbers from 1 to {@code of}. */
  record Lottery(long of, long count) implements Draw {
    public Lottery {
      // Built only for its limits.
      var unused = new Sample(of, count);
    }

    @Override
    public String type() {
      return "lottery";
    }

    @Override
    public List<Map.Entry<String, Object>> parameters() {
      return List.of(Map.entry("of", of));
    }

    @Override
    public String text() {
      return "lottery " + of + " " + count;
    }

    @Override
    public List<Long> results(Blocks blocks) {
      return new Sample(of, count).results(blocks).stream().map(index -> index + 1).toList();
    }
  }
}
