package dev.fairdraw.core;

/** What the verdicts short of {@code verified} mean, in a player's words. */
final class Summary {
  static final String OTHER_RECEIPT =
      "The round passes its own checks, but not the comparison with your saved receipt, so do not"
          + " rely on it. That check says whether this accuses anybody.";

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
          "This round has no outcome because a player's seed is missing. Endings are not signed, so"
              + " anyone can drop a seed from a copy, and a copy with every seed settles it. If the"
              + " house itself shows the game as void, count that against it."
              + unknownKey;
      default -> "The arithmetic holds, but that proves nothing about a house." + unknownKey;
    };
  }
}
