package dev.fairdraw.cli.audit;

import dev.fairdraw.cli.terminal.Progress;
import dev.fairdraw.core.ChainWalk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Walks each chain of an input once, however many of its games are there, within one limit. It is
 * for one thread.
 */
final class Chains implements ChainWalk {
  static final long MOST_IN_ALL = 100_000_000;

  private static final int MOST_CHAINS = 1000;

  private record End(String hash, Step step) {}

  private final Map<End, Strand> sound = new HashMap<>();
  // A file whose numbers are all off by one is one long walk too.
  private final Map<End, Strand> lastStray = new HashMap<>();
  private final Progress progress;
  private long left;
  private long walked;
  private boolean ranOut;

  Chains(long mostSteps, Progress progress) {
    this.left = mostSteps;
    this.progress = progress;
  }

  @Override
  public Result walk(String hash, long steps, Step step, String end) {
    if (sound.size() > MOST_CHAINS) {
      sound.clear();
      lastStray.clear();
    }
    var key = new End(end, step);
    Strand chain = sound.computeIfAbsent(key, absent -> new Strand(step, 0, end));
    Strand stray = lastStray.get(key);
    boolean nearStray =
        stray != null && stray.distance(steps) < Math.min(Strand.MILESTONE, chain.distance(steps));
    if (stray != null
        && nearStray
        && spend(stray.distance(steps))
        && stray.join(steps, hash, more -> {}).isEmpty()) {
      return Result.MISSED;
    }
    if (!spend(chain.distance(steps))) {
      return Result.INPUT_TOO_LONG;
    }
    Optional<Strand> other = chain.join(steps, hash, more -> progress.show(walked += more));
    progress.clear();
    other.ifPresent(strand -> lastStray.put(key, strand));
    return other.isEmpty() ? Result.REACHED : Result.MISSED;
  }

  /** Takes so many steps from the input's limit, if it has them. */
  boolean spend(long steps) {
    if (steps > left) {
      ranOut = true;
      return false;
    }
    left -= steps;
    return true;
  }

  List<String> summary() {
    return ranOut
        ? List.of("The input's limit of 100,000,000 steps was reached. Give its chains apart.")
        : List.of();
  }
}
