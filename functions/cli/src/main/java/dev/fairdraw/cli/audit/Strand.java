package dev.fairdraw.cli.audit;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.ChainWalk;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongConsumer;

/** Hashes that are known to lie on one chain, by their steps from its end. */
final class Strand {
  /** A long walk leaves a hash at each multiple of this, so that no later one is long. */
  static final long MILESTONE = 1024;

  private final ChainWalk.Step step;
  private final NavigableMap<Long, String> points = new TreeMap<>();
  private long latest;

  Strand(ChainWalk.Step step, long at, String hash) {
    this.step = step;
    add(at, hash);
  }

  void add(long at, String hash) {
    points.put(at, hash);
  }

  long nearest(long at) {
    Long below = points.floorKey(at);
    Long above = points.ceilingKey(at);
    return below == null || (above != null && above - at < at - below)
        ? requireNonNull(above)
        : below;
  }

  long distance(long at) {
    return Math.abs(at - nearest(at));
  }

  /** Whether this hash is the chain's at that place. It costs {@link #distance} steps. */
  boolean has(long at, String hash) {
    long near = nearest(at);
    return near >= at
        ? step.repeat(requireNonNull(points.get(near)), near - at).equals(hash)
        : step.repeat(hash, at - near).equals(points.get(near));
  }

  /**
   * As {@link #has}, and it keeps what it learns. For a hash that is not on it, it gives the strand
   * which that hash is on.
   */
  Optional<Strand> join(long at, String hash, LongConsumer walked) {
    var trail = new Strand(step, at, hash);
    long near = nearest(at);
    String reached = hash;
    long from = at;
    for (long next; from > near; from = next) {
      next = Math.max(near, (from - 1) / MILESTONE * MILESTONE);
      reached = step.repeat(reached, from - next);
      trail.add(next, reached);
      walked.accept(from - next);
    }
    if (!has(from, reached)) {
      return Optional.of(trail);
    }
    // Of the games themselves only the latest is kept, so a file's length costs no memory.
    if (latest % MILESTONE != 0) {
      points.remove(latest);
    }
    trail.points.forEach(
        (place, known) -> {
          if (place == at || place % MILESTONE == 0) {
            add(place, known);
          }
        });
    latest = at;
    return Optional.empty();
  }
}
