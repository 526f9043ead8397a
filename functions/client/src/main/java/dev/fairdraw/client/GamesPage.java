package dev.fairdraw.client;

import dev.fairdraw.core.Scheme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some of the unfinished games, the soonest due first.
 *
 * @param cursor for the next page; null after the last. A page may be short, or empty, and still
 *     have one.
 */
public record GamesPage(List<Entry> games, @Nullable String cursor) {
  /**
   * One game. Its record has the rest.
   *
   * @param scheme null, like {@code revealBy}, for a game whose item cannot be read
   */
  public record Entry(String gameId, @Nullable Scheme scheme, @Nullable Long revealBy) {}
}
