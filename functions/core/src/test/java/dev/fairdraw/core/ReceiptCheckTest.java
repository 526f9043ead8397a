package dev.fairdraw.core;

import static dev.fairdraw.core.Games.HEADER;
import static dev.fairdraw.core.Games.HOUSE;
import static dev.fairdraw.core.Games.VERIFIER;
import static dev.fairdraw.core.Games.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReceiptCheckTest {
  private static final String JUNK = "1".repeat(128);
  private static final TestSigner STRANGER = new TestSigner("stranger");
  private static final JointRound ROUND = Games.joint(1, false);
  private static final Secret SECRET = Games.secret(1, Series.SECRET_BYTES);
  private static final SeriesReceipt SERIES = Series.commit(HEADER, SECRET, HOUSE);

  private static JointRound receipt(Header header, long seed, Signer signer) {
    Secret secret = Games.secret(seed, Joint.SECRET_BYTES);
    return new JointRound(
        Joint.commit(header, ROUND.receipt().setup(), secret, signer), JointReveal.NONE);
  }

  private static SeriesRound ended(String clientSeed, String... wagers) {
    List<Play> plays =
        Stream.of(wagers).map(w -> new Play(new CasinoDraw(CasinoDraw.Kind.DICE, 1), w)).toList();
    Slip slip =
        plays.isEmpty() ? null : new SeriesSecret(SERIES, SECRET).extend(null, clientSeed, plays);
    return Series.reveal(SERIES, SECRET, slip, plays);
  }

  private static SeriesRound slip(String clientSeed, String... wagers) {
    return with(ended(clientSeed, wagers), "reveal", SeriesReveal.NONE);
  }

  private static Check compare(Verifier verifier, Round round, Round saved) {
    return verifier.verify(round, saved).checks().stream()
        .filter(check -> check.name().equals("receipt"))
        .findFirst()
        .orElseThrow();
  }

  private static void assertProves(Verifier verifier, Round round, Round saved, String who) {
    Check check = compare(verifier, round, saved);
    assertThat(check.result()).isEqualTo(Check.Result.FAIL);
    assertThat(check.detail()).endsWith("which proves cheating by " + who + ".");
  }

  private static void assertAccusesNobody(Round round, Round saved, String why) {
    Check check = compare(VERIFIER, round, saved);
    assertThat(check.result()).isEqualTo(Check.Result.FAIL);
    assertThat(check.detail()).endsWith(why + ", so this accuses nobody.").doesNotContain("cheat");
  }

  @Test
  void twoSignedStatementsProveCheatingWhateverElseIsWrong() {
    JointRound other = receipt(HEADER, 2, HOUSE);
    String otherId = "0".repeat(64);

    assertProves(VERIFIER, ROUND, other, "the house");
    assertProves(VERIFIER, ROUND, with(other, "keyId", otherId), "the house");
    assertProves(VERIFIER, ROUND, with(other, "reveal.houseSeed", otherId), "the house");
    assertProves(VERIFIER, with(ROUND, "keyId", otherId), other, "the house");
    assertProves(Verifier.trusting(Set.of()), ROUND, other, "whoever holds that key");
    assertProves(
        Verifier.trusting(Set.of(HOUSE.key().keyId(), STRANGER.key().keyId())),
        ROUND,
        receipt(HEADER, 2, STRANGER),
        "the house");
  }

  @Test
  void anyOtherPairOfGamesAccusesNobody() {
    JointRound own = receipt(HEADER, 1, HOUSE);
    JointRound strangers = receipt(HEADER, 1, STRANGER);
    Round bare = Games.bare(Games.classic(1), BareRound.Labels.NONE);

    assertAccusesNobody(
        ROUND, with(own, "receipt.header.terms", "x"), "receipt is not validly signed");
    assertAccusesNobody(ROUND, bare, "receipt is not validly signed");
    assertAccusesNobody(
        with(ROUND, "receipt.header.terms", "x"), own, "round is not validly signed");
    assertAccusesNobody(bare, own, "round is not validly signed");
    assertAccusesNobody(ROUND, strangers, "receipt is under an unknown key");
    assertAccusesNobody(strangers, own, "round is under an unknown key");
    assertAccusesNobody(ROUND, receipt(with(HEADER, "gameId", "b"), 1, HOUSE), "another game's");
  }

  @Test
  void aReceiptThatFailsByItselfFails() {
    JointRound junk = with(receipt(HEADER, 1, HOUSE), "receipt.signature", JUNK);

    assertAccusesNobody(ROUND, junk, "is not validly signed");
    assertAccusesNobody(ROUND, with(ROUND, "reveal.results", List.of()), "its own outcome check");
    assertThat(VERIFIER.verify(ROUND, junk).summary())
        .contains("passes its own")
        .doesNotContain("cheat");
    assertThat(VERIFIER.verify(junk, ROUND).summary()).startsWith("A check failed");
  }

  @Test
  void twoEndingsFailButAreNotSigned() {
    var dropped =
        new JointRound(
            ROUND.receipt(),
            new JointReveal(
                ROUND.reveal().houseSeed(), Map.of(0, Games.SEEDS.get(0)), null, null, null));

    assertAccusesNobody(dropped, ROUND, "An ending is not signed");
    assertAccusesNobody(ROUND, dropped, "An ending is not signed");
    assertAccusesNobody(ended("s", "a", "b"), ended("s", "a"), "An ending is not signed");
    for (JointRound round : List.of(ROUND, receipt(HEADER, 1, HOUSE))) {
      assertThat(compare(VERIFIER, round, ROUND).result()).isEqualTo(Check.Result.SKIPPED);
    }
  }

  @Test
  void twoSignedHistoriesProveCheating() {
    assertProves(VERIFIER, ended("s", "a", "b"), slip("s", "x"), "the house");
    assertProves(VERIFIER, ended("t", "a"), slip("s", "a", "b"), "the house");
    assertProves(VERIFIER, ended("s", "x"), ended("s", "a", "b"), "the house");
    assertProves(
        VERIFIER, ended("s", "x"), with(slip("s", "a"), "receipt.signature", JUNK), "the house");
    assertProves(
        VERIFIER, with(ended("s", "x"), "receipt.signature", JUNK), slip("s", "a"), "the house");
  }

  @Test
  void aTypedSlipOrANoteAccusesNobody() {
    SeriesRound round = ended("s", "a");

    assertAccusesNobody(round, with(slip("s", "a"), "slip.clientSeed", "t"), "its own slip check");
    assertAccusesNobody(
        with(round, "slip.clientSeed", "t"), slip("s", "a"), "own slip is not validly signed");
    assertAccusesNobody(
        round, with(slip("s"), "reveal.chosenSeed", "t"), "Your choice is not signed");
    assertAccusesNobody(
        round, with(slip("s", "a"), "reveal.shown", List.of(List.of(-1L))), "shown is not signed");
  }

  @Test
  void aShortRoundAccusesOnlyAHouseThatGaveIt() {
    assertThat(compare(VERIFIER, ended("s", "a"), slip("s", "a", "b")).detail())
        .contains("fewer plays", "if the house itself gave", "anyone can cut a copy back");
  }

  @Test
  void aPassSaysWhatOnlyOneOfTheTwoHolds() {
    JointRound sealed = receipt(HEADER, 1, HOUSE);
    var setup = new JointSetup(Games.DRAWS, List.of(), Games.BEACON_ROUND);
    Secret secret = Games.secret(1, Joint.SECRET_BYTES);
    JointRound open =
        Joint.reveal(Joint.commit(HEADER, setup, secret, HOUSE), secret, Map.of(), null);

    assertThat(compare(VERIFIER, ended("s", "a", "b", "c"), slip("s", "a")).detail())
        .contains("No saved slip covers 2 of its 3 plays");
    assertThat(compare(VERIFIER, with(open, "reveal", JointReveal.NONE), open).detail())
        .contains("shows houseSeed, which the round leaves out");
    assertThat(
            List.of(
                compare(VERIFIER, ended("s", "a"), slip("s", "a")),
                compare(VERIFIER, ended("s"), with(slip("s"), "reveal.chosenSeed", "t")),
                compare(VERIFIER, sealed, sealed),
                compare(VERIFIER, open, open)))
        .containsOnly(
            new Check(
                "receipt", Check.Result.PASS, "The round is the game on your saved receipt."));
  }
}
