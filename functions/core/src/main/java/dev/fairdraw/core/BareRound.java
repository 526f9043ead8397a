package dev.fairdraw.core;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A classic round with no signed statement, as the Python package {@code vrf} makes them. */
public record BareRound(
    VerifyingKey key,
    String alphaHex,
    String proof,
    int chambers,
    String bulletIndexHash,
    ClassicReveal reveal,
    Labels labels)
    implements Round {
  public BareRound {
    int bytes = alphaHex.length() / 2;
    Limits.require(bytes >= 1 && bytes <= 65_536, "alpha", "must have 1 to 65536 bytes");
    Limits.hex("alphaHex", alphaHex, 2 * bytes);
    Limits.hex("proof", proof, 2 * key.signatureLength());
    Limits.chambers(chambers);
    Limits.hex("bulletIndexHash", bulletIndexHash, 64);
  }

  @Override
  public Scheme scheme() {
    return Scheme.CLASSIC;
  }

  /** Statement fields that a bare round may carry. Nothing signs them, so never show them. */
  public record Labels(
      @Nullable String gameId,
      @Nullable String keyId,
      @Nullable Long timestamp,
      @Nullable Long revealBy,
      @Nullable String terms,
      @Nullable List<String> bets) {
    public static final Labels NONE = new Labels(null, null, null, null, null, null);

    public Labels {
      gameId = gameId == null ? null : Limits.gameId(gameId);
      Limits.optionalHex("keyId", keyId, 64);
      Limits.range("timestamp", requireNonNullElse(timestamp, 0L), 0, Limits.MAX);
      Limits.range("revealBy", requireNonNullElse(revealBy, 0L), 0, Limits.MAX);
      terms = terms == null ? null : Limits.terms(terms);
      bets = bets == null ? null : Limits.bets(bets);
    }
  }
}
