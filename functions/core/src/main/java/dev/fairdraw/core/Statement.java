package dev.fairdraw.core;

import static java.util.stream.Collectors.joining;

/** The signed text. It is only ever built, never parsed, so what is shown is what was signed. */
final class Statement {
  private Statement() {}

  static String classic(
      Header header, VerifyingKey key, int chambers, String proof, String bulletIndexHash) {
    return head(Scheme.CLASSIC, header, key)
        + line("chambers", chambers)
        + line("proof", proof)
        + line("bulletIndexHash", bulletIndexHash);
  }

  static String joint(Header header, VerifyingKey key, JointSetup setup, String houseHash) {
    return head(Scheme.JOINT, header, key)
        + line("draws", Sha256.hex(setup.draws().stream().map(Draw::text).collect(joining(";"))))
        + line("houseHash", houseHash)
        + line("playerHashes", Sha256.hex(String.join(",", setup.playerHashes())))
        + line("beaconRound", setup.beaconRound());
  }

  private static String head(Scheme scheme, Header header, VerifyingKey key) {
    return line("fairdraw/" + Receipt.VERSION, scheme)
        + line("gameId", header.gameId())
        + line("keyId", key.keyId())
        + line("timestamp", header.timestamp())
        + line("revealBy", header.revealBy())
        + line("terms", Sha256.hex(header.terms()))
        + line("bets", Sha256.hex(String.join(",", header.bets())));
  }

  static String line(String name, Object value) {
    return name + " " + value + "\n";
  }
}
