package dev.fairdraw.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Turns a stream of words into a draw's results. */
final class Drawing {
  private Drawing() {}

  static List<Long> results(Draw draw, Words words) {
    if (draw instanceof Draw.Integers integers) {
      return integers(integers, words);
    }
    return draw instanceof Draw.Sample sample
        ? sample(sample, words)
        : weighted((Draw.Weighted) draw, words);
  }

  private static List<Long> integers(Draw.Integers draw, Words words) {
    List<Long> results = new ArrayList<>();
    for (long i = 0; i < draw.count(); i++) {
      results.add(draw.min() + words.below(draw.max() - draw.min() + 1));
    }
    return results;
  }

  // Fisher-Yates that keeps only the entries it has moved, so memory follows count and not of.
  private static List<Long> sample(Draw.Sample draw, Words words) {
    List<Long> results = new ArrayList<>();
    Map<Long, Long> moved = new HashMap<>();
    for (long i = 0; i < draw.count(); i++) {
      long j = i + words.below(draw.of() - i);
      results.add(moved.getOrDefault(j, j));
      moved.put(j, moved.getOrDefault(i, i));
    }
    return results;
  }

  private static List<Long> weighted(Draw.Weighted draw, Words words) {
    List<Long> results = new ArrayList<>();
    long[] weights = draw.weights().stream().mapToLong(Long::longValue).toArray();
    long total = LongStream.of(weights).sum();
    for (long i = 0; i < draw.count(); i++) {
      long t = words.below(total);
      int index = 0;
      long running = weights[0];
      while (running <= t) {
        running += weights[++index];
      }
      results.add((long) index);
      total -= weights[index];
      weights[index] = 0;
    }
    return results;
  }
}
