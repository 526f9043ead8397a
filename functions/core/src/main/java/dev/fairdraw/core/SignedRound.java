package dev.fairdraw.core;

import org.jspecify.annotations.Nullable;

/** A receipt, with whatever has been revealed about it. */
public sealed interface SignedRound extends Round permits ClassicRound, JointRound, SeriesRound {
  Receipt receipt();

  /** The key id that the round claims, if it gives one. */
  @Nullable String keyId();

  /** Its place in a register, if it claims one. */
  @Nullable Registration registration();

  SignedRound withRegistration(@Nullable Registration registration);

  @Override
  default Scheme scheme() {
    return receipt().scheme();
  }

  @Override
  default VerifyingKey key() {
    return receipt().key();
  }
}
