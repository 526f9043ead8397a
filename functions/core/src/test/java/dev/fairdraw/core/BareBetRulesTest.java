package dev.fairdraw.core;

import static dev.fairdraw.core.Games.VERIFIER;
import static dev.fairdraw.core.Games.brief;
import static dev.fairdraw.core.Games.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.core.CasinoDraw.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers here come from the protocol's formulas, worked with Python's {@code hmac}. */
class BareBetRulesTest {
  private static final String HASH = Sha256.hex("server");
  // It rolls 388, or 93 under the client seed " client".
  private static final BareBet DICE = bet(Kind.DICE, 1);
  // Its ball lands in slot 7, or in 9 under the client seed " client".
  private static final BareBet PLINKO = bet(Kind.PLINKO, 16);

  private static BareBet bet(Kind kind, long count) {
    return new BareBet(
        "server", HASH, "client", 7, new CasinoDraw(kind, count), null, null, null, null);
  }

  private static Verdict.Kind kind(BareBet bet) {
    return VERIFIER.verify(bet).kind();
  }

  private static String outcome(BareBet bet) {
    return VERIFIER.verify(bet).checks().get(1).detail();
  }

  private static BareBet assumingRows(BareBet bet, Long slot) {
    return with(with(bet, "slot", slot), "rowsAssumed", true);
  }

  @Test
  void aResultUnderAnyOfItsNamesIsAClaim() {
    assertThat(brief(VERIFIER.verify(DICE))).isEqualTo("consistent: house");
    assertThat(
            List.of(
                with(DICE, "result", List.of(388L)),
                with(DICE, "results", List.of(List.of(388L))),
                with(DICE, "bulletIndex", 388L),
                with(PLINKO, "slot", 7L)))
        .extracting(bet -> brief(VERIFIER.verify(bet)))
        .containsOnly("consistent: house outcome");
    assertThat(
            List.of(
                with(DICE, "result", List.of(389L)),
                with(DICE, "results", List.of(List.of(389L))),
                with(DICE, "bulletIndex", 389L),
                with(PLINKO, "slot", 8L)))
        .extracting(bet -> brief(VERIFIER.verify(bet)))
        .containsOnly("failed: house !outcome");
  }

  @Test
  void onlyMinesAndKenoMayBeInAnyOrder() {
    assertThat(kind(with(bet(Kind.MINES, 3), "result", List.of(11L, 0L, 16L))))
        .isEqualTo(Verdict.Kind.CONSISTENT);
    assertThat(kind(with(bet(Kind.KENO, 3), "result", List.of(27L, 19L, 2L))))
        .isEqualTo(Verdict.Kind.CONSISTENT);
    assertThat(kind(with(bet(Kind.MINES, 3), "result", List.of(12L, 0L, 16L))))
        .isEqualTo(Verdict.Kind.FAILED);
    assertThat(kind(with(bet(Kind.DICE, 3), "result", List.of(388L, 6560L, 4508L))))
        .isEqualTo(Verdict.Kind.CONSISTENT);
    assertThat(kind(with(bet(Kind.DICE, 3), "result", List.of(388L, 4508L, 6560L))))
        .isEqualTo(Verdict.Kind.FAILED);
  }

  // At nonce 504 the word is 2560113, for which the three formulas all differ.
  @ParameterizedTest
  @CsvSource({
    "166077, 16777216 / ((w >> 8) + 1)",
    "166085, 1e8 / (floor(f * 1e8) + 1)",
    "166087, 1e8 / (f * 1e8)"
  })
  void limboPassesUnderEachFormulaAndNamesIt(long multiplier, String formula) {
    BareBet bet = with(with(bet(Kind.LIMBO, 1), "nonce", 504L), "result", List.of(multiplier));

    assertThat(VERIFIER.verify(bet).results()).containsExactly(List.of(multiplier));
    assertThat(outcome(bet)).endsWith("by the formula " + formula + ".");
    assertThat(kind(with(bet, "result", List.of(multiplier + 1)))).isEqualTo(Verdict.Kind.FAILED);
  }

  @Test
  void aClientSeedIsTriedWithoutItsWhiteSpaceAndThenWithIt() {
    BareBet spaced = with(DICE, "clientSeed", " client");

    assertThat(VERIFIER.verify(spaced).results()).containsExactly(List.of(388L));
    assertThat(outcome(spaced)).contains("states no result", "without the white space");
    assertThat(outcome(with(spaced, "result", List.of(388L)))).contains("without the white space");
    assertThat(outcome(with(spaced, "result", List.of(93L)))).contains("with the white space");
    assertThat(outcome(DICE)).isEqualTo("The bet states no result.");
    assertThat(outcome(with(DICE, "result", List.of(388L)))).doesNotContain("white space", "16");
  }

  @Test
  void assumedRowsNeverFailABet() {
    assertThat(outcome(assumingRows(PLINKO, 7L))).endsWith("assuming 16 rows.");
    assertThat(kind(assumingRows(with(PLINKO, "clientSeed", " client"), 9L)))
        .isEqualTo(Verdict.Kind.CONSISTENT);
    assertThat(kind(assumingRows(with(PLINKO, "serverSeed", null), 8L)))
        .isEqualTo(Verdict.Kind.PENDING);
    assertThatThrownBy(() -> assumingRows(PLINKO, 8L)).hasMessageStartingWith("count is missing");
    assertThatThrownBy(() -> assumingRows(PLINKO, null)).hasMessageContaining("only as 16");
    assertThatThrownBy(() -> assumingRows(bet(Kind.PLINKO, 8), 4L))
        .hasMessageContaining("only as 16");
  }

  @Test
  void aHashGivenAsTheSeedIsSaidToBeOne() {
    for (String seed : List.of(HASH, "0x" + HASH)) {
      // No board of 16 rows has a slot 17, so only the hash keeps this bet readable.
      Verdict verdict = VERIFIER.verify(assumingRows(with(PLINKO, "serverSeed", seed), 17L));
      assertThat(verdict.firstFailed().orElseThrow().detail())
          .startsWith("The hash was given as the server seed");
    }
    assertThat(VERIFIER.verify(with(DICE, "serverSeed", "Server")).firstFailed().orElseThrow())
        .returns("house", Check::name)
        .extracting(Check::detail)
        .asString()
        .contains("does not give this hash", "does not show that it cheated");
  }

  @Test
  void theSummaryClaimsOnlyWhatWasChecked() {
    BareBet stated = with(DICE, "result", List.of(388L));

    assertThat(VERIFIER.verify(stated).summary())
        .contains("matches its hash", "result follows", "proves nothing to anyone else");
    assertThat(VERIFIER.verify(DICE).summary())
        .contains("matches its hash")
        .doesNotContain("result follows");
    assertThat(VERIFIER.verify(with(stated, "serverSeedHash", null)).summary())
        .contains("result follows", "With no hash");
    assertThat(VERIFIER.verify(with(DICE, "serverSeedHash", null)).summary())
        .contains("nothing was checked");
    assertThat(VERIFIER.verify(with(stated, "serverSeed", null)).summary())
        .contains("has not revealed");
    assertThat(VERIFIER.verify(with(stated, "nonce", 8L)).summary())
        .startsWith("A check failed")
        .doesNotContain("cheat");
  }

  @Test
  void itsVerdictNamesNoHouseAndNoGame() {
    Verdict verdict = VERIFIER.verify(DICE);

    assertThat(verdict)
        .returns(Scheme.SERIES, Verdict::scheme)
        .returns(false, Verdict::trusted)
        .returns(null, Verdict::keyId)
        .returns(null, Verdict::gameId);
    assertThat(verdict.checks())
        .extracting(Check::name)
        .containsExactly("house", "outcome", "receipt");
  }
}
