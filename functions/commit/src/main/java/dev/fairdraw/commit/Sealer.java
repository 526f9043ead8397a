package dev.fairdraw.commit;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.Secret;
import java.util.Map;

/** Draws a game's secret, and keeps it from everyone who can only read the store. */
public interface Sealer {
  /** A fresh secret and its ciphertext, in base64. */
  record Drawn(Secret secret, String ciphertext) {}

  Drawn draw(Header game, int bytes);

  /**
   * Fails unless the ciphertext was drawn for a game with the same {@link #context}. {@code bytes}
   * is the length that it was drawn with.
   */
  Secret unseal(Header game, String ciphertext, int bytes);

  /**
   * What a ciphertext is bound to. With {@code revealBy} in it, someone who can write to the store
   * cannot bring the deadline forward and force an early reveal.
   */
  static Map<String, String> context(Header game) {
    return Map.of("gameId", game.gameId(), "revealBy", Long.toString(game.revealBy()));
  }
}
