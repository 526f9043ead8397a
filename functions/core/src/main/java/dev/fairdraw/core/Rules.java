package dev.fairdraw.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a scheme says about one round. The verifier asks these, and never which scheme it has. */
interface Rules {
  static Rules of(Round round) {
    return of(round, ChainWalk.SHORT);
  }

  static Rules of(Round round, ChainWalk walk) {
    if (round instanceof CrashGame crash) {
      return new CrashRules(crash, walk);
    }
    if (round instanceof JointRound joint) {
      return new JointRules(joint);
    }
    if (round instanceof SeriesRound series) {
      return new SeriesRules(series);
    }
    if (round instanceof BareBet bet) {
      return new BareBetRules(bet);
    }
    return round instanceof ClassicRound classic
        ? new ClassicRules.Signed(classic)
        : new ClassicRules.Bare((BareRound) round);
  }

  /** The scheme's own checks, from {@code alpha} to {@code outcome}. */
  Findings run(SignatureCheck signatures, Chain chain);

  /** What the round proves and what it does not, in a player's words. */
  String summary(Verdict.Kind kind, boolean trusted, Findings findings);

  /**
   * Whatever tells this end of a game from another, since nothing signs it. Null before the end.
   */
  default @Nullable Object ending() {
    return null;
  }

  /**
   * What the house signed both ways under the one statement, if it did. {@code theirs} are the
   * findings on {@code saved}.
   */
  default Optional<String> fork(Findings ours, SignedRound saved, Findings theirs) {
    return Optional.empty();
  }

  /** How else the round departs from a sound receipt with its statement, if it does. */
  default Optional<String> departureFrom(SignedRound savedReceipt, Findings findings) {
    return Optional.empty();
  }

  /** Whether its verdict has the check {@code receipt} even when none was given. */
  default boolean expectsAReceipt() {
    return true;
  }

  /** Its entry in a register, if a game of its kind can have one. */
  default Optional<RegisterEntry> entry(@Nullable String organiser) {
    return Optional.empty();
  }

  /** What to add to a receipt check that passes, if one of the two holds more than the other. */
  default String beyond(SignedRound saved) {
    return "";
  }
}
