package dev.fairdraw.core;

/** What the verdicts short of {@code verified} mean, in a player's words. */
final class Summary {
  private Summary() {}

  static String unverified(Verdict.Kind kind, boolean trusted) {
    String unknownKey =
        trusted ? "" : " It is not signed by a trusted key, so anyone could have made it.";
    return switch (kind) {
      case FAILED ->
          "A check failed, so do not rely on this round. Either the house cheated or this copy was"
              + " changed.";
      case PENDING ->
          "This round has no outcome yet. Keep the receipt and check again when the game ends."
              + unknownKey;
      case VOID ->
          "This round has no outcome because a player's seed is missing. Which seed is missing is"
              + " only the house's word, so count void games against it."
              + unknownKey;
      default -> "The arithmetic holds, but that proves nothing about a house." + unknownKey;
    };
  }
}
