package dev.fairdraw.core;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code classic} scheme's statement, checks and summary, for signed and bare rounds. */
final class ClassicRules {
  private ClassicRules() {}

  static String statement(
      Header header, VerifyingKey key, int chambers, String proof, String bulletIndexHash) {
    return Statement.head(Scheme.CLASSIC, header, key)
        + Statement.line("chambers", chambers)
        + Statement.line("proof", proof)
        + Statement.line("bulletIndexHash", bulletIndexHash);
  }

  record Signed(ClassicRound round) implements SignedRules {
    @Override
    public Findings run(SignatureCheck signatures, Chain chain) {
      ClassicReceipt receipt = round.receipt();
      String rebuilt = Hex.ofText(receipt.alpha());
      String claimed = round.alphaHex();
      return findings(
          alpha(claimed, rebuilt),
          proof(signatures, receipt.key(), requireNonNullElse(claimed, rebuilt), receipt.proof()),
          new Commitment(receipt.proof(), receipt.chambers(), receipt.bulletIndexHash()),
          round.reveal());
    }

    @Override
    public String proves() {
      return "The outcome is the one that the house signed, so it is unchanged if this is the"
          + " receipt you got before playing. That does not prove it was random: the house"
          + " could create games until it liked one.";
    }
  }

  record Bare(BareRound round) implements KeyedRules {
    @Override
    public Findings run(SignatureCheck signatures, Chain chain) {
      Long timestamp = round.labels().timestamp();
      List<String> bets = round.labels().bets();
      String rebuilt =
          timestamp == null || bets == null ? null : Hex.ofText(Classic.alpha(timestamp, bets));
      return findings(
          alpha(round.alphaHex(), rebuilt),
          proof(signatures, round.key(), round.alphaHex(), round.proof()),
          new Commitment(round.proof(), round.chambers(), round.bulletIndexHash()),
          round.reveal());
    }

    @Override
    public String summary(Verdict.Kind kind, boolean trusted, Findings findings) {
      return Summary.unverified(kind, trusted);
    }

    @Override
    public VerifyingKey key() {
      return round.key();
    }

    @Override
    public @Nullable String gameId() {
      return round.labels().gameId();
    }

    // The labels that it lacks are taken from the record, and the statements must then be equal.
    @Override
    public boolean agreesWith(SignedRound stored) {
      BareRound.Labels labels = round.labels();
      Receipt receipt = stored.receipt();
      Header kept = receipt.header();
      var header =
          new Header(
              kept.gameId(),
              requireNonNullElse(labels.timestamp(), kept.timestamp()),
              requireNonNullElse(labels.revealBy(), kept.revealBy()),
              requireNonNullElse(labels.terms(), kept.terms()),
              requireNonNullElse(labels.bets(), kept.bets()));
      return statement(
                  header, round.key(), round.chambers(), round.proof(), round.bulletIndexHash())
              .equals(receipt.statement())
          && round.alphaHex().equals(Hex.ofText(receipt.alpha()))
          && (labels.keyId() == null || labels.keyId().equals(receipt.key().keyId()));
    }
  }

  private record Commitment(String proof, int chambers, String bulletIndexHash) {}

  private static Findings findings(
      Check alpha, Check proof, Commitment committed, ClassicReveal reveal) {
    String salt = reveal.salt();
    String seedHash = reveal.seedHash();
    String beta = null;
    Long index = null;
    Check commitment = Check.skip("commitment", "The house has not revealed its secret.");
    if (salt != null && seedHash != null) {
      beta = Classic.beta(seedHash, salt, committed.proof());
      index = Classic.bulletIndex(beta, committed.chambers());
      // The one check that ties the revealed secret to what was published before the game.
      commitment =
          Check.of(
              "commitment",
              Classic.bulletIndexHash(index, salt, seedHash).equals(committed.bulletIndexHash()),
              "The recomputed chamber is the one that the house committed to.",
              "The recomputed chamber is not the one that the house committed to.");
    }
    List<Check> checks =
        List.of(
            alpha,
            proof,
            seed(reveal),
            Check.claim("beta", reveal.beta(), beta),
            commitment,
            Check.outcome(
                reveal.results(),
                reveal.bulletIndex(),
                index == null ? null : List.of(List.of(index))));
    return new Findings(checks, index, null);
  }

  private static Check alpha(@Nullable String claimed, @Nullable String rebuilt) {
    if (claimed == null || rebuilt == null) {
      return Check.skip("alpha", "The round does not give all of alpha, timestamp and bets.");
    }
    return Check.of(
        "alpha",
        claimed.equals(rebuilt),
        "Alpha is the timestamp followed by the bets.",
        "Alpha is not the timestamp followed by the bets.");
  }

  private static Check proof(
      SignatureCheck signatures, VerifyingKey key, String alphaHex, String proof) {
    return Check.of(
        "proof",
        signatures.verify(key, Hex.bytes(alphaHex), Hex.bytes(proof)),
        "The proof is this key's signature of alpha.",
        "The proof is not this key's signature of alpha.");
  }

  private static Check seed(ClassicReveal reveal) {
    String seed = reveal.seed();
    String salt = reveal.salt();
    if (seed == null) {
      return Check.skip("seed", "The round states no seed.");
    }
    return Check.of(
        "seed",
        salt != null
            && Classic.seedHash(reveal.seedHashAlgorithm(), seed, salt).equals(reveal.seedHash()),
        "The seed yields the seed hash.",
        "The seed does not yield a seed hash given in the round.");
  }
}
