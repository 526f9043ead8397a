package dev.fairdraw.core;

import org.jspecify.annotations.Nullable;

/**
 * A joint round.
 *
 * @param alpha the statement that the round claims, if it gives one
 */
public record JointRound(
    JointReceipt receipt,
    @Nullable String keyId,
    @Nullable String alpha,
    JointReveal reveal,
    @Nullable Registration registration)
    implements SignedRound {
  public JointRound {
    Limits.optionalHex("keyId", keyId, 64);
    int seats = receipt.setup().playerHashes().size();
    for (int seat : reveal.playerSeeds().keySet()) {
      Limits.require(seat >= 0 && seat < seats, "playerSeeds", "must have no seed without a seat");
    }
  }

  public JointRound(
      JointReceipt receipt, @Nullable String keyId, @Nullable String alpha, JointReveal reveal) {
    this(receipt, keyId, alpha, reveal, null);
  }

  public JointRound(JointReceipt receipt, JointReveal reveal) {
    this(receipt, null, null, reveal);
  }

  boolean hasEverySeed() {
    return reveal.playerSeeds().size() == receipt.setup().playerHashes().size();
  }

  @Override
  public JointRound withRegistration(@Nullable Registration registration) {
    return new JointRound(receipt, keyId, alpha, reveal, registration);
  }
}
