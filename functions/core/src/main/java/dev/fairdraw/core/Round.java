package dev.fairdraw.core;

/** A game as somebody presents it: well formed, and otherwise only a set of claims. */
public sealed interface Round permits SignedRound, BareRound {
  Scheme scheme();

  VerifyingKey key();
}
