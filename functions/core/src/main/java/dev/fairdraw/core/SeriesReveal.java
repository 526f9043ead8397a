package dev.fairdraw.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The seed, plays and results of a series, as far as a round shows them.
 *
 * @param bulletIndex the outcome, if the round also claims it under the classic scheme's name
 * @param shown in a saved receipt: for each play from the first, the results that the player has
 *     seen so far, which may be none
 * @param chosenSeed in a saved receipt: the client seed that the player chose, until a slip holds
 *     it
 */
public record SeriesReveal(
    @Nullable String serverSeed,
    @Nullable List<Play> plays,
    @Nullable List<List<Long>> results,
    @Nullable Long bulletIndex,
    List<List<Long>> shown,
    @Nullable String chosenSeed) {
  /** Nothing revealed yet. */
  public static final SeriesReveal NONE = new SeriesReveal(null, null, null);

  public SeriesReveal {
    Limits.optionalHex("serverSeed", serverSeed, 64);
    if (plays != null) {
      plays = List.copyOf(plays);
      SeriesSize.of(plays).requireWithin(SeriesSize.MOST);
    }
    results = results == null ? null : results.stream().map(List::copyOf).toList();
    shown = shown.stream().map(List::copyOf).toList();
  }

  public SeriesReveal(
      @Nullable String serverSeed,
      @Nullable List<Play> plays,
      @Nullable List<List<Long>> results,
      @Nullable Long bulletIndex,
      List<List<Long>> shown) {
    this(serverSeed, plays, results, bulletIndex, shown, null);
  }

  public SeriesReveal(
      @Nullable String serverSeed, @Nullable List<Play> plays, @Nullable List<List<Long>> results) {
    this(serverSeed, plays, results, null, List.of());
  }

  @Override
  public String toString() {
    return "SeriesReveal[hidden]";
  }
}
