package dev.fairdraw.commit;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.Secret;
import java.util.Map;

/** Draws a game's secret, and keeps it from everyone who can only read the store. */
public interface Sealer {
  /** A fresh secret and its ciphertext, in base64. */
  record Drawn(Secret secret, String ciphertext) {}

  Drawn draw(Map<String, String> context, int bytes);

  default Drawn draw(Header game, int bytes) {
    return draw(context(game.gameId(), game.revealBy()), bytes);
  }

  /**
   * Fails unless the ciphertext was drawn with the same {@link #context}. {@code bytes} is the
   * length that it was drawn with.
   */
  Secret unseal(Map<String, String> context, String ciphertext, int bytes);

  default Secret unseal(Header game, String ciphertext, int bytes) {
    return unseal(context(game.gameId(), game.revealBy()), ciphertext, bytes);
  }

  /**
   * What a ciphertext is bound to. With {@code revealBy} in it, someone who can write to the store
   * cannot bring the deadline forward and force an early reveal.
   */
  static Map<String, String> context(String gameId, long revealBy) {
    return Map.of("gameId", gameId, "revealBy", Long.toString(revealBy));
  }
}
