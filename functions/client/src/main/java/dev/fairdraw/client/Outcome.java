package dev.fairdraw.client;

import dev.fairdraw.core.Raffle;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A game's outcome before its reveal. Never publish it.
 *
 * @param bulletIndex only for a classic game
 * @param results only for a joint game: one list for each draw
 * @param secretFor the time until anyone can force the reveal
 * @param prizes only for a game with a raffle
 */
public record Outcome(
    String gameId,
    @Nullable Long bulletIndex,
    @Nullable List<List<Long>> results,
    long revealBy,
    Duration secretFor,
    Raffle.@Nullable Prizes prizes) {
  @Override
  public String toString() {
    return "Outcome[hidden]";
  }
}
