package dev.fairdraw.commit;

import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Secret;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.store.Game;
import java.util.List;
import java.util.Map;

/**
 * What one scheme adds to a game's life. Each method is given only that scheme's games, and its
 * default suits a game that takes no input.
 */
interface Life {
  /** A create request's fields that belong to the scheme, within their limits. */
  interface Plan {
    /**
     * Equal for requests that ask for the same game. Its hash is stored, so it must never change.
     */
    String identity(String commonFields);

    /** Draws a secret and signs the receipt. It stores nothing. */
    Game commit(CreateRequest request, String gameId, long now);

    /** Whether the receipt will show the house's secret. */
    default boolean isOpen() {
      return false;
    }

    /** What must be stored before that game's item, by key. */
    default Map<String, String> parts(String gameId) {
      return Map.of();
    }
  }

  /** The names of the fields that {@link #plan} reads. */
  List<String> fields();

  Plan plan(Fields request);

  default List<String> bets(List<String> bets) {
    return Limits.bets(bets);
  }

  default Game addSeed(Game game, String seed) {
    throw unknownSeed();
  }

  default Game addBeacon(Game game, String signature) {
    throw noBeacon();
  }

  default PlaysReply play(Game game, PlaysRequest request) {
    throw new RefusedException(
        RefusedException.Code.WRONG_SCHEME, "This game is not a series, so it takes no plays.");
  }

  /** The game with every input of its outcome on record. Refuses if one is still to come. */
  default Game withEveryInput(Game game) {
    return game;
  }

  /** Refuses to end, before its {@code revealBy}, a game that is still waiting for somebody. */
  default void requireEndable(Game game, long now) {}

  /** The game with whatever the write that ends it must add. */
  default Game readyToEnd(Game game) {
    return game;
  }

  /** Drops from memory whatever has expired. */
  default void tidy(long now) {}

  /** Runs on a published sample whatever else a first request would wait for. It stores nothing. */
  default void rehearse(Game sample, Secret secret) {}

  static RefusedException unknownSeed() {
    return new RefusedException(
        RefusedException.Code.UNKNOWN_SEED,
        "seed",
        "No seat of this game has this seed's hash. Send the seed itself; its hash is the SHA-256"
            + " of its hex text.");
  }

  static RefusedException noBeacon() {
    return new RefusedException(
        RefusedException.Code.INVALID_BEACON, "signature", "This game uses no beacon.");
  }
}
