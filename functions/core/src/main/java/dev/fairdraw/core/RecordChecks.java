package dev.fairdraw.core;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The checks that compare a round with another copy of its game. */
final class RecordChecks {
  private RecordChecks() {}

  // A valid signature shows only that the house signed this, not that it signed nothing else.
  static Check receipt(Round round, @Nullable Round saved, Predicate<Round> isFinished) {
    if (saved == null) {
      return Check.skip("receipt", "No saved receipt was given to compare with.");
    }
    boolean same =
        round instanceof SignedRound signed
            && saved instanceof SignedRound kept
            && sameStatement(signed, kept);
    if (same && isFinished.test(saved)) {
      return Check.skip(
          "receipt",
          "What you saved is the finished round, so it does not show what the house signed"
              + " beforehand.");
    }
    return Check.of(
        "receipt",
        same,
        "The round is the game on your saved receipt.",
        "The round is not the game on your saved receipt.");
  }

  static Check stored(Round round, @Nullable SignedRound stored) {
    if (stored == null) {
      return Check.skip("stored", "The round was not compared with a game on record.");
    }
    boolean same =
        round instanceof SignedRound signed
            ? sameStatement(signed, stored) && sameSeedsMissing(signed, stored)
            : stored.receipt() instanceof ClassicReceipt receipt
                && agrees((BareRound) round, receipt);
    return Check.of(
        "stored",
        same,
        "The round agrees with the game on record.",
        "The round differs from the game on record under this id.");
  }

  // The statement holds the key id, so this compares the keys too.
  private static boolean sameStatement(SignedRound a, SignedRound b) {
    return a.receipt().statement().equals(b.receipt().statement());
  }

  // The ending is not signed: anyone could drop a seed to make a finished game look void.
  private static boolean sameSeedsMissing(SignedRound round, SignedRound stored) {
    if (round instanceof JointRound a
        && stored instanceof JointRound b
        && a.reveal().houseSeed() != null
        && b.reveal().houseSeed() != null) {
      return a.reveal().playerSeeds().keySet().equals(b.reveal().playerSeeds().keySet());
    }
    return true;
  }

  private static boolean agrees(BareRound round, ClassicReceipt receipt) {
    BareRound.Labels labels = round.labels();
    Header header = receipt.header();
    return round.key().equals(receipt.key())
        && round.alphaHex().equals(Hex.ofText(receipt.alpha()))
        && round.chambers() == receipt.chambers()
        && round.proof().equals(receipt.proof())
        && round.bulletIndexHash().equals(receipt.bulletIndexHash())
        && absentOr(labels.keyId(), receipt.key().keyId())
        && absentOr(labels.timestamp(), header.timestamp())
        && absentOr(labels.revealBy(), header.revealBy())
        && absentOr(labels.terms(), header.terms())
        && absentOr(labels.bets(), header.bets());
  }

  private static boolean absentOr(@Nullable Object given, Object expected) {
    return given == null || given.equals(expected);
  }
}
