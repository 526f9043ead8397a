package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;

/**
 * How much some plays take of a series' limits.
 *
 * @param bytes of the draws' texts and the wagers, in UTF-8
 */
public record SeriesSize(long plays, long results, long bytes) {
  /** The most that a series may hold. */
  public static final SeriesSize MOST = new SeriesSize(10_000, Limits.RESULTS, 500_000);

  public static SeriesSize of(List<Play> plays) {
    long results = 0;
    long bytes = 0;
    for (Play play : plays) {
      results += play.draw().count();
      bytes += play.draw().text().length() + play.wager().getBytes(UTF_8).length;
    }
    return new SeriesSize(plays.size(), results, bytes);
  }

  public SeriesSize plus(SeriesSize more) {
    return new SeriesSize(plays + more.plays, results + more.results, bytes + more.bytes);
  }

  /** The first of the limits that this passes, in words. */
  public Optional<String> over(SeriesSize limit) {
    if (plays > limit.plays) {
      return Optional.of(limit.plays + " plays");
    }
    if (results > limit.results) {
      return Optional.of(limit.results + " results");
    }
    return bytes > limit.bytes
        ? Optional.of(limit.bytes + " bytes of draw texts and wagers")
        : Optional.empty();
  }

  /** Throws, naming {@code plays}, if this passes one of the limits. */
  public void requireWithin(SeriesSize limit) {
    over(limit)
        .ifPresent(
            passed -> {
              throw new InvalidFieldException("plays", "must have at most " + passed);
            });
  }
}
