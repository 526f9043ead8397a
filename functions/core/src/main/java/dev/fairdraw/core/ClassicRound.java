package dev.fairdraw.core;

import org.jspecify.annotations.Nullable;

/**
 * A signed classic round.
 *
 * @param alphaHex the bytes of the alpha that the round claims, if it gives one
 */
public record ClassicRound(
    ClassicReceipt receipt,
    @Nullable String keyId,
    @Nullable String alphaHex,
    ClassicReveal reveal,
    @Nullable Registration registration)
    implements SignedRound {
  public ClassicRound {
    Limits.optionalHex("keyId", keyId, 64);
    Limits.optionalHex("alphaHex", alphaHex, alphaHex == null ? 0 : alphaHex.length() / 2 * 2);
  }

  public ClassicRound(
      ClassicReceipt receipt,
      @Nullable String keyId,
      @Nullable String alphaHex,
      ClassicReveal reveal) {
    this(receipt, keyId, alphaHex, reveal, null);
  }

  public ClassicRound(ClassicReceipt receipt, ClassicReveal reveal) {
    this(receipt, null, null, reveal);
  }

  @Override
  public ClassicRound withRegistration(@Nullable Registration registration) {
    return new ClassicRound(receipt, keyId, alphaHex, reveal, registration);
  }
}
