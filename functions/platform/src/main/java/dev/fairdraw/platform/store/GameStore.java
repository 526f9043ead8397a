package dev.fairdraw.platform.store;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * Where games are kept. Each write is atomic, durable and conditional. A write that reports a
 * failed condition may still be the one that got through, when its reply was lost and it was sent
 * again; so read the game back before calling it a conflict.
 */
public interface GameStore extends GameReader {
  /** Stores a new game; false if its id is taken. */
  boolean insert(Game game);

  /** The game with this seed added; empty unless it is still committed. */
  Optional<Game> addSeed(String gameId, int seat, String seed);

  /** The game with this beacon added; empty unless it is still committed. */
  Optional<Game> addBeacon(String gameId, String signature);

  /**
   * Swaps the sealed secret for the revealed one. Empty unless the stored game is still committed
   * and has no seed that {@code ended} lacks.
   */
  Optional<Game> end(Game ended);

  /** Visits every item, in no particular order. */
  void forEach(Consumer<Item> visitor);
}
