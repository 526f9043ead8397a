package dev.fairdraw.core;

import java.util.ArrayList;
import java.util.List;

/** What each verdict proves and what it does not, in a player's words. */
final class Summary {
  private Summary() {}

  static String of(Verdict.Kind kind, Round round, boolean trusted) {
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
      case CONSISTENT ->
          "The arithmetic holds, but that proves nothing about a house." + unknownKey;
      case VERIFIED ->
          round instanceof JointRound joint
              ? joint(joint.receipt().setup())
              : "The outcome is the one that the house signed, so it is unchanged if this is the"
                  + " receipt you got before playing. That does not prove it was random: the"
                  + " house could create games until it liked one.";
    };
  }

  private static String joint(JointSetup setup) {
    List<String> conditions = new ArrayList<>();
    if (!setup.playerHashes().isEmpty()) {
      conditions.add("you made a fresh seed and released it only after checking the receipt");
    }
    if (setup.hasBeacon()) {
      conditions.add("you had the receipt before the beacon's time");
    }
    return "The house signed this game, and it has exactly one outcome. Nobody could choose that"
        + " outcome if "
        + String.join(", or if ", conditions)
        + ". A round first seen after it ended shows only that the house signed it.";
  }
}
