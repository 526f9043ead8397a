package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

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

  /** Whether the key signed the statement, whatever else the round claims. */
  static boolean isSigned(SignedRound round, SignatureCheck signatures) {
    Receipt receipt = round.receipt();
    return signatures.verify(
        receipt.key(), receipt.statement().getBytes(UTF_8), Hex.bytes(receipt.signature()));
  }

  static Check signature(Round round, SignatureCheck signatures) {
    if (!(round instanceof SignedRound signed)) {
      // One published proof lets anybody invent a bare round, so it is never trusted.
      return Check.skip("signature", "This is a bare round: no signature covers its commitment.");
    }
    if (signed.keyId() != null && !signed.keyId().equals(signed.key().keyId())) {
      return Check.fail("signature", "The key id is not that of the round's public key.");
    }
    return Check.of(
        "signature",
        isSigned(signed, signatures),
        "The key signed this game's id, times, terms, bets and commitment.",
        "The signature does not match the game as this round states it.");
  }

  // A statement holds the key id, so this compares the keys too.
  static boolean same(SignedRound a, SignedRound b) {
    return a.receipt().statement().equals(b.receipt().statement());
  }
}
