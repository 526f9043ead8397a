package dev.fairdraw.core;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The checks that compare a round with another copy of its game. */
final class RecordChecks {
  private RecordChecks() {}

  // A valid signature shows only that the house signed this, not that it signed nothing else.
  static Check receipt(
      Round round, Findings findings, @Nullable Round saved, Predicate<Round> isFinished) {
    if (saved == null) {
      return Check.skip("receipt", "No saved receipt was given to compare with.");
    }
    boolean same =
        round instanceof SignedRound signed
            && saved instanceof SignedRound kept
            && Statement.same(signed, kept);
    Optional<String> departure =
        same ? Rules.of(round).departureFrom((SignedRound) saved, findings) : Optional.empty();
    if (departure.isPresent()) {
      return Check.fail("receipt", departure.get());
    }
    if (same && isFinished.test(saved)) {
      return Check.skip(
          "receipt",
          "What you saved is the finished round, so it does not show what the house signed"
              + " beforehand.");
    }
    return Check.of(
        "receipt",
        same,
        "The round is the game on your saved receipt."
            + (same ? Rules.of(round).beyond((SignedRound) saved) : ""),
        "The round is not the game on your saved receipt.");
  }

  static Check stored(Rules round, @Nullable SignedRound stored) {
    if (stored == null) {
      return Check.skip("stored", "The round was not compared with a game on record.");
    }
    return Check.of(
        "stored",
        round.agreesWith(stored),
        "The round agrees with the game on record.",
        "The round differs from the game on record under this id.");
  }
}
