package dev.fairdraw.core;

import org.jspecify.annotations.Nullable;

/** The rules of a round that names a house's key, and so may be on that house's record. */
interface KeyedRules extends Rules {
  VerifyingKey key();

  /** The id under which the game would be on record, if the round gives one. */
  @Nullable String gameId();

  /** Whether the round can be a copy of the game on record. */
  boolean agreesWith(SignedRound stored);
}
