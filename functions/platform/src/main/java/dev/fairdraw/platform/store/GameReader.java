package dev.fairdraw.platform.store;

import dev.fairdraw.core.Limits;
import dev.fairdraw.platform.RefusedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The part of the store that the verify function gets. */
public interface GameReader {
  /** A consistent read: it sees every write that has been acknowledged. */
  Optional<Game> find(String gameId);

  /** The texts of those of these parts that exist, by key, in consistent reads. */
  default Map<String, String> parts(List<String> keys) {
    return Map.of();
  }

  /** Likewise. If it throws, {@code into} has those that were read until then. */
  default void readParts(List<String> keys, Map<String, String> into) {
    into.putAll(parts(keys));
  }

  /** The game with an id that came from a caller. */
  default Game get(String gameId) {
    Optional<Game> game = Limits.isGameId(gameId) ? find(gameId) : Optional.empty();
    return game.orElseThrow(
        () ->
            new RefusedException(
                RefusedException.Code.NOT_FOUND,
                "There is no game with this id. Ids are case-sensitive."));
  }
}
