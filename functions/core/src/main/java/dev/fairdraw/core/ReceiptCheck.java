package dev.fairdraw.core;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Holds a round to what a player saved. A valid signature shows only that the house signed this,
 * not that it signed nothing else. Anyone can edit a copy, so only two signatures accuse.
 */
record ReceiptCheck(Predicate<String> trusts, SignatureCheck signatures, Chain chain) {
  static final String NOBODY = ", so this accuses nobody.";

  Check of(Round round, Findings findings, @Nullable Round saved) {
    if (saved == null) {
      return Check.skip("receipt", "No saved receipt was given to compare with.");
    }
    return round instanceof SignedRound signed
            && saved instanceof SignedRound kept
            && Statement.same(signed, kept)
        ? sameGame(signed, findings, kept)
        : fail("The round is not the game on your saved receipt. " + blame(round, saved));
  }

  private String blame(Round round, Round saved) {
    if (!(saved instanceof SignedRound kept) || !Statement.isSigned(kept, signatures)) {
      return "The receipt is not validly signed" + NOBODY;
    }
    if (round instanceof SignedRound other && !gameId(other).equals(gameId(kept))) {
      return "The receipt is another game's" + NOBODY;
    }
    if (!(round instanceof SignedRound signed) || !Statement.isSigned(signed, signatures)) {
      return "The round is not validly signed" + NOBODY;
    }
    if (signed.key().equals(kept.key()) || (isTrusted(kept) && isTrusted(signed))) {
      return "Both are validly signed under one id" + proof(kept);
    }
    return (isTrusted(kept) ? "The round" : "The receipt") + " is under an unknown key" + NOBODY;
  }

  private Check sameGame(SignedRound round, Findings findings, SignedRound saved) {
    Rules rules = Rules.of(round);
    Findings own = Rules.of(saved).run(signatures, chain);
    boolean isSigned = Statement.signature(saved, signatures).result() == Check.Result.PASS;
    Optional<String> fork = rules.fork(findings, saved, own);
    if (fork.isPresent() && (isSigned || Statement.isSigned(round, signatures))) {
      return fail(fork.get() + proof(saved));
    }
    if (!isSigned) {
      return fail("Your saved receipt is not validly signed" + NOBODY);
    }
    Optional<Check> broken = own.firstFailed();
    if (broken.isPresent()) {
      return fail("Your saved receipt fails its own " + broken.get().name() + " check" + NOBODY);
    }
    Optional<String> departure = rules.departureFrom(saved, findings);
    if (departure.isPresent()) {
      return fail(departure.get());
    }
    if (!own.isFinished()) {
      return new Check(
          "receipt",
          Check.Result.PASS,
          "The round is the game on your saved receipt." + rules.beyond(saved));
    }
    return findings.isFinished() && !Objects.equals(rules.ending(), Rules.of(saved).ending())
        ? fail("The round ends differently from your saved copy. An ending is not signed" + NOBODY)
        : Check.skip(
            "receipt",
            "What you saved is the finished round, so it does not show what the house signed"
                + " beforehand.");
  }

  private String proof(SignedRound saved) {
    return ", which proves cheating by "
        + (isTrusted(saved) ? "the house." : "whoever holds that key.");
  }

  private boolean isTrusted(SignedRound round) {
    return trusts.test(round.key().keyId());
  }

  private static String gameId(SignedRound round) {
    return round.receipt().header().gameId();
  }

  private static Check fail(String detail) {
    return Check.fail("receipt", detail);
  }
}
