package dev.fairdraw.core;

/** The signed text. It is only ever built, never parsed, so what is shown is what was signed. */
final class Statement {
  private Statement() {}

  /** The lines that every scheme's statement begins with. */
  static String head(Scheme scheme, Header header, VerifyingKey key) {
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

  // A statement holds the key id, so this compares the keys too.
  static boolean same(SignedRound a, SignedRound b) {
    return a.receipt().statement().equals(b.receipt().statement());
  }
}
