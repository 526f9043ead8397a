package dev.fairdraw.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeriesTest {
  private static final Secret SECRET = Games.secret(1, Series.SECRET_BYTES);
  private static final SeriesReceipt RECEIPT = Series.commit(Games.HEADER, SECRET, Games.HOUSE);
  private static final Verifier VERIFIER = Verifier.trusting(Set.of(Games.HOUSE.key().keyId()));
  private static final String SEED = "lucky otter";
  private static final List<Play> PLAYS =
      IntStream.range(0, 4).mapToObj(i -> dice("bet " + i)).toList();

  private static Play dice(String wager) {
    return new Play(new CasinoDraw(CasinoDraw.Kind.DICE, 1), wager);
  }

  private static Slip slip(List<Play> plays) {
    return plays.isEmpty() ? null : new SeriesSecret(RECEIPT, SECRET).extend(null, SEED, plays);
  }

  private static SeriesRound ended(List<Play> plays) {
    return Series.reveal(RECEIPT, SECRET, slip(plays), plays);
  }

  private static SeriesRound saved(List<Play> plays, List<List<Long>> shown) {
    return new SeriesRound(RECEIPT, slip(plays), new SeriesReveal(null, null, null, null, shown));
  }

  private static Check check(Verdict verdict, String name) {
    return verdict.checks().stream()
        .filter(check -> check.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void playsTakenApartGiveTheSameSlipAndResultsAsTogether() {
    Slip first = slip(PLAYS.subList(0, 1));
    Slip last = new SeriesSecret(RECEIPT, SECRET).extend(first, SEED, PLAYS.subList(1, 4));

    assertThat(last).isEqualTo(slip(PLAYS));
    Verdict verdict =
        VERIFIER.verify(Series.reveal(RECEIPT, Series.serverSeed(SECRET), last, PLAYS));
    assertThat(verdict.kind()).isEqualTo(Verdict.Kind.VERIFIED);
    assertThat(verdict.results().subList(1, 4))
        .isEqualTo(Series.results(SECRET, SEED, 1, PLAYS.subList(1, 4)));
    assertThat(verdict.checks())
        .extracting(Check::name)
        .containsExactly(
            "signature", "alpha", "house", "plays", "slip", "outcome", "receipt", "stored");
  }

  @Test
  void theSlipKeyIsTheSecondHalfModTheOrderLessOnePlusOne() {
    String generator = "0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798";
    for (String half :
        List.of(
            "0".repeat(64), "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364140")) {
      SeriesReceipt receipt =
          Series.commit(Games.HEADER, Secret.of(Hex.bytes("ab".repeat(32) + half)), Games.HOUSE);
      assertThat(receipt.slipKey()).isEqualTo(generator);
      assertThat(receipt.serverSeedHash()).isEqualTo(Sha256.hex("ab".repeat(32)));
    }
  }

  @Test
  void itExtendsOnlyItsOwnSlips() {
    var secret = new SeriesSecret(RECEIPT, SECRET);
    Slip real = secret.extend(null, SEED, PLAYS);

    for (Slip forged :
        List.of(
            new Slip("other", 4, real.head(), real.signature()),
            new Slip(SEED, 3, real.head(), real.signature()),
            new Slip(SEED, 4, Series.FIRST_HEAD, real.signature()),
            new Slip(SEED, 4, null, real.signature()))) {
      assertThatThrownBy(() -> secret.extend(forged, forged.clientSeed(), PLAYS))
          .hasMessageContaining("not a slip");
    }
    assertThatThrownBy(() -> secret.extend(real, "other", PLAYS))
        .hasMessageContaining("not a slip");
    for (int half : new int[] {0, 63}) {
      byte[] other = SECRET.expose();
      other[half]++;
      assertThatThrownBy(() -> new SeriesSecret(RECEIPT, Secret.of(other)))
          .hasMessageContaining("not the secret");
    }
  }

  @Test
  void aShorterEndingDiffersFromTheOneOnRecord() {
    var stored =
        new SeriesRound(
            RECEIPT, slip(PLAYS), new SeriesReveal(ended(PLAYS).reveal().serverSeed(), null, null));
    Verifier verifier = VERIFIER.withStore(id -> Optional.of(stored));

    assertThat(check(verifier.verify(ended(PLAYS)), "stored").result())
        .isEqualTo(Check.Result.PASS);
    assertThat(check(verifier.verify(saved(PLAYS.subList(0, 2), List.of())), "stored").result())
        .isEqualTo(Check.Result.PASS);
    for (List<Play> other :
        List.of(List.<Play>of(), PLAYS.subList(0, 3), Collections.nCopies(4, dice("")))) {
      assertThat(verifier.verify(ended(other)).firstFailed().orElseThrow().name())
          .isEqualTo("stored");
    }
    Slip otherSeed = new SeriesSecret(RECEIPT, SECRET).extend(null, "other", PLAYS);
    assertThat(
            check(verifier.verify(Series.reveal(RECEIPT, SECRET, otherSeed, PLAYS)), "stored")
                .result())
        .isEqualTo(Check.Result.FAIL);
  }

  @Test
  void aSavedSlipIsHeldAgainstAnUnfinishedRoundWhereItCanBe() {
    SeriesRound kept = saved(PLAYS.subList(0, 2), List.of());
    List<Play> other = Collections.nCopies(3, dice(""));

    var misleading =
        new SeriesRound(RECEIPT, kept.slip(), new SeriesReveal(null, other.subList(0, 2), null));
    assertThat(check(VERIFIER.verify(ended(PLAYS), misleading), "receipt").detail())
        .contains("its own plays check");
    assertThat(VERIFIER.verify(saved(other, List.of()), kept).kind())
        .isEqualTo(Verdict.Kind.PENDING);
    assertThat(
            check(VERIFIER.verify(saved(other.subList(0, 2), List.of()), kept), "receipt").detail())
        .contains("wagers");
    assertThat(check(VERIFIER.verify(saved(List.of(), List.of()), kept), "receipt").detail())
        .contains("fewer plays");
  }

  @Test
  void aResultShownForNoPlayOrBeyondItsDrawFails() {
    List<List<Long>> real = ended(PLAYS).reveal().results();
    List<List<Long>> oneMore = Stream.concat(real.stream(), Stream.of(List.of(1L))).toList();

    assertThat(VERIFIER.verify(ended(PLAYS), saved(PLAYS, real)).kind())
        .isEqualTo(Verdict.Kind.VERIFIED);
    assertThat(check(VERIFIER.verify(ended(PLAYS), saved(PLAYS, oneMore)), "receipt").detail())
        .contains("nonce 4");
    assertThat(
            check(
                    VERIFIER.verify(
                        ended(PLAYS), saved(PLAYS, List.of(List.of(real.get(0).get(0), 1L)))),
                    "receipt")
                .detail())
        .contains("nonce 0");
  }

  @Test
  void eachLimitOfASeries() {
    Play large = new Play(new Draw.Integers(0, 1, 50_000), "");
    Play wordy = dice("é".repeat(197));
    Map<String, List<Play>> full =
        Map.of(
            "10000 plays", Collections.nCopies(10_000, dice("")),
            "100000 results", List.of(large, large),
            "500000 bytes", Collections.nCopies(1250, wordy));
    full.forEach(
        (limit, plays) -> {
          assertThat(new SeriesReveal(null, plays, null).plays()).hasSameSizeAs(plays);
          assertThatThrownBy(
                  () ->
                      new SeriesReveal(
                          null, Stream.concat(plays.stream(), Stream.of(dice(""))).toList(), null))
              .hasMessageContaining(limit);
        });
  }

  @Test
  void wagersAndClientSeedsAreOneWellFormedLine() {
    assertThat(dice("🎲".repeat(200)).wager()).hasSize(400);
    assertThat(Limits.clientSeed("🎲".repeat(64))).hasSize(128);
    for (String bad : List.of("x".repeat(201), "a\u007fb", "a\u009fb", "a\tb", "a\ud800b")) {
      assertThatThrownBy(() -> dice(bad)).hasMessageStartingWith("wager");
      assertThatThrownBy(() -> Limits.clientSeed(bad)).hasMessageStartingWith("clientSeed");
    }
    for (String bad : List.of("", " a", "a\ufeff", "x".repeat(65))) {
      assertThatThrownBy(() -> Limits.clientSeed(bad)).hasMessageStartingWith("clientSeed");
    }
  }

  @Test
  void theSizesOfTwoBatchesAddUp() {
    // "dice 1" and "bet 0" take 11 bytes; "sample 52 5" and "é" take 13.
    SeriesSize hand = SeriesSize.of(List.of(new Play(new Draw.Sample(52, 5), "é")));

    assertThat(SeriesSize.of(PLAYS).plus(hand)).isEqualTo(new SeriesSize(5, 9, 57));
  }

  @Test
  void aSeriesThatEndsUnplayedIsVerifiedWithNoResults() {
    assertThat(ended(List.of()).reveal().results()).isEmpty();
    assertThat(VERIFIER.verify(ended(List.of())))
        .returns(Verdict.Kind.VERIFIED, Verdict::kind)
        .returns(Scheme.SERIES, Verdict::scheme)
        .returns(List.of(), Verdict::results);
  }

  @Test
  void noSlipIsSignedForNoPlays() {
    assertThatThrownBy(() -> new SeriesSecret(RECEIPT, SECRET).extend(slip(PLAYS), SEED, List.of()))
        .hasMessageStartingWith("plays ");
  }

  @Test
  void theSummaryGivesTheConditionsOfItsProof() {
    assertThat(VERIFIER.verify(ended(PLAYS)).summary())
        .contains("fresh client seed", "kept the last slip", "known each result in advance");
  }
}
