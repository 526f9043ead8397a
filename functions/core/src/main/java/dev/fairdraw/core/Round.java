package dev.fairdraw.core;

import org.jspecify.annotations.Nullable;

/** A game as somebody presents it: well formed, and otherwise only a set of claims. */
public sealed interface Round permits SignedRound, BareRound, BareBet, CrashGame {
  Scheme scheme();

  /** Null only for a {@link BareBet} or a {@link CrashGame}. */
  @Nullable VerifyingKey key();
}
