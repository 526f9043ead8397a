package dev.fairdraw.core;

import static dev.fairdraw.core.ReceiptCheck.NOBODY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code series} scheme's statement, slip, checks and summary. */
record SeriesRules(SeriesRound round) implements SignedRules {
  static String statement(Header header, VerifyingKey key, String serverSeedHash, String slipKey) {
    return Statement.head(Scheme.SERIES, header, key)
        + Statement.line("serverSeedHash", serverSeedHash)
        + Statement.line("slipKey", slipKey);
  }

  static String slipText(SeriesReceipt receipt, String clientSeed, long playCount, String head) {
    return Statement.line("fairdraw/" + Receipt.VERSION, "slip")
        + Statement.line("statement", Sha256.hex(receipt.alpha()))
        + Statement.line("clientSeed", Sha256.hex(clientSeed))
        + Statement.line("playCount", playCount)
        + Statement.line("head", head);
  }

  static VerifyingKey slipKey(String point) {
    return VerifyingKey.onSecp256k1(Hex.bytes(point))
        .orElseThrow(
            () -> new InvalidFieldException("slipKey", "must be a compressed point on secp256k1"));
  }

  @Override
  public Findings run(SignatureCheck signatures, Chain chain) {
    SeriesReveal reveal = round.reveal();
    String serverSeed = reveal.serverSeed();
    List<Play> plays = reveal.plays();
    Slip slip = round.slip();
    List<List<Long>> results =
        serverSeed == null || plays == null
            ? null
            : Series.results(serverSeed, slip == null ? "" : slip.clientSeed(), 0, plays);
    String head = head();
    List<Check> checks =
        List.of(
            Check.claim("alpha", round.alpha(), round.receipt().alpha()),
            Check.house(serverSeed, round.receipt().serverSeedHash()),
            plays(head),
            slip(signatures, head),
            Check.outcome(reveal.results(), reveal.bulletIndex(), results));
    return new Findings(checks, null, results);
  }

  private Check plays(String head) {
    Slip slip = round.slip();
    if (slip == null || slip.head() == null || round.reveal().plays() == null) {
      return Check.skip("plays", "The round does not give both a list of plays and their head.");
    }
    return Check.of(
        "plays",
        head.equals(slip.head()),
        "The draws and wagers, in this order, lead to the stated head.",
        "The draws and wagers, in this order, do not lead to the stated head.");
  }

  private Check slip(SignatureCheck signatures, String head) {
    Slip slip = round.slip();
    if (slip == null) {
      return Check.skip("slip", "The series has no plays, and so no slip.");
    }
    String text = slipText(round.receipt(), slip.clientSeed(), slip.playCount(), head);
    return Check.of(
        "slip",
        signatures.verify(
            slipKey(round.receipt().slipKey()), text.getBytes(UTF_8), Hex.bytes(slip.signature())),
        "The series' own key signed this client seed and these plays.",
        "The slip does not match the client seed and the plays as this round states them.");
  }

  /** The head that the plays give, or the stated one if there is no list. */
  private String head() {
    return requireNonNull(headAfter(round.playCount()));
  }

  /** Null if the round cannot tell. {@code count} is at most its own. */
  private @Nullable String headAfter(long count) {
    List<Play> plays = round.reveal().plays();
    Slip slip = round.slip();
    if (plays != null || slip == null) {
      return Series.head(
          Series.FIRST_HEAD, plays == null ? List.of() : plays.subList(0, (int) count));
    }
    return count == slip.playCount() ? slip.head() : null;
  }

  // The house holds the slip key, so it could sign another history. Only the player's slip shows
  // that.
  @Override
  public Optional<String> fork(Findings ours, SignedRound saved, Findings theirs) {
    return ours.passed("slip") && theirs.passed("slip")
        ? conflict((SeriesRound) saved).map(what -> what + " The series' key signed both")
        : Optional.empty();
  }

  /** What keeps the two slips from being of one history, as far as both go. */
  private Optional<String> conflict(SeriesRound saved) {
    Slip slip = round.slip();
    Slip kept = saved.slip();
    if (slip == null || kept == null) {
      return Optional.empty();
    }
    if (!slip.clientSeed().equals(kept.clientSeed())) {
      return Optional.of("The round's client seed is not the one on your saved slip.");
    }
    long shared = Math.min(slip.playCount(), kept.playCount());
    String ours = headAfter(shared);
    String theirs = new SeriesRules(saved).headAfter(shared);
    return ours == null || theirs == null || ours.equals(theirs)
        ? Optional.empty()
        : Optional.of("The round's draws and wagers are not those on your saved slip.");
  }

  // The house can add plays, and with no slip saved it can add them under a client seed of its own.
  @Override
  public String beyond(SignedRound saved) {
    long uncovered = round.playCount() - ((SeriesRound) saved).playCount();
    return uncovered > 0
        ? " No saved slip covers "
            + uncovered
            + " of its "
            + round.playCount()
            + " plays, so check that the client seed and the wagers are yours."
        : "";
  }

  @Override
  public Optional<String> departureFrom(SignedRound savedReceipt, Findings findings) {
    var saved = (SeriesRound) savedReceipt;
    Optional<String> conflict = conflict(saved);
    if (conflict.isPresent()) {
      return Optional.of(conflict.get() + " The round's own slip is not validly signed" + NOBODY);
    }
    if (round.playCount() < saved.playCount()) {
      return Optional.of(
          "The round has fewer plays than your saved slip, which is validly signed. That proves"
              + " cheating if the house itself gave this round as its latest, but anyone can cut a"
              + " copy back to an earlier slip.");
    }
    Slip slip = round.slip();
    String chosen = saved.reveal().chosenSeed();
    if (slip != null && chosen != null && !chosen.equals(slip.clientSeed())) {
      return Optional.of(
          "The round's client seed is not the one that you chose. Your choice is not signed"
              + NOBODY);
    }
    List<List<Long>> results = findings.results();
    List<List<Long>> shown = saved.reveal().shown();
    for (int nonce = 0; results != null && nonce < shown.size(); nonce++) {
      List<Long> seen = shown.get(nonce);
      List<Long> real = nonce < results.size() ? results.get(nonce) : List.of();
      if (seen.size() > real.size() || !real.subList(0, seen.size()).equals(seen)) {
        return Optional.of(
            "At nonce "
                + nonce
                + " you were shown a result that is not the recomputed one. What you were shown is"
                + " not signed"
                + NOBODY);
      }
    }
    return Optional.empty();
  }

  // Whoever holds an earlier slip could make the series seem to end there. The head does not cover
  // the client seed, and under another one every result differs.
  @Override
  public @Nullable Object ending() {
    Slip slip = round.slip();
    return round.reveal().serverSeed() == null
        ? null
        : List.of(round.playCount(), head(), slip == null ? "" : slip.clientSeed());
  }

  @Override
  public String proves() {
    return "The house signed this series and each wager in it. It could not change or choose a"
        + " result, skip a nonce or alter a wager, if you chose a fresh client seed after"
        + " getting the receipt and kept the last slip. Only that slip shows that no play is"
        + " missing, since anyone can cut a copy back to an earlier slip. The house may have"
        + " known each result in advance.";
  }
}
