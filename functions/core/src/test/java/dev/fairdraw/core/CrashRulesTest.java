package dev.fairdraw.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrashRulesTest {
  private static final String HASH = Sha256.hex("game");
  private static final KnownChain STAKE = KnownChain.ALL.get(0);

  private static Verdict verify(CrashGame game) {
    return Verifier.trusting(Set.of()).verify(game);
  }

  private static CrashGame own(long number, String end) {
    return new CrashGame(Site.GAMDOM, "crash", HASH, "salt", number, end, null);
  }

  @Test
  void aStepHashesTheTextOrTheBytes() {
    assertThat(ChainWalk.Step.TEXT.repeat(HASH, 2)).isEqualTo(Sha256.hex(Sha256.hex(HASH)));
    assertThat(ChainWalk.Step.RAW.repeat(HASH, 1)).isEqualTo(Hex.of(Sha256.of(Hex.bytes(HASH))));
  }

  @Test
  void aLibraryWalksTenThousandStepsAndSaysWhereToWalkMore() {
    Verdict walked = verify(own(10_000, ChainWalk.Step.TEXT.repeat(HASH, 10_000)));
    assertThat(walked.checks())
        .map(check -> check.name() + " " + check.result())
        .containsExactly("chain pass", "outcome skipped");
    assertThat(walked.summary())
        .contains("only if the site published that", "The salt is the site's word");
    Verdict skipped = verify(own(10_001, HASH));
    assertThat(skipped.checks().get(0).detail()).contains("The page and fairdraw verify follow it");
    assertThat(skipped.summary()).contains("nothing shows that the game was fixed in advance");
  }

  @ParameterizedTest
  @CsvSource({
    "STAKE, 10000000, 10000000 TEXT 78a9",
    "BUSTABIT, 1, 1 TEXT 8672",
    "BUSTABIT, 12279451, 2279451 RAW 567a",
    "BUSTABIT, 35000000, 25000000 RAW 567a",
    "BUSTABIT, 35000001, ''"
  })
  void aKnownChainGivesTheSaltTheStepsAndTheEnd(Site site, long number, String asked) {
    var walked = new StringBuilder();
    Verdict verdict =
        Verifier.trusting(Set.of())
            .withChainWalk(
                (hash, steps, step, end) -> {
                  walked.append(steps + " " + step + " " + end.substring(0, 4));
                  return ChainWalk.Result.REACHED;
                })
            .verify(new CrashGame(site, "crash", HASH, null, number, null, null));
    assertThat(walked).hasToString(asked);
    assertThat(verdict.summary().contains("so the game was fixed in advance"))
        .isEqualTo(!asked.isEmpty());
    assertThat(verdict.summary()).doesNotContain("site's word");
  }

  @ParameterizedTest
  @CsvSource({
    "STAKE, crash, 10000001",
    "STAKE, slide, 1",
    "BUSTABIT, crash, 12279450",
    "BUSTABIT, crash,"
  })
  void anyOtherGameNeedsItsSalt(Site site, String game, Long number) {
    assertThatThrownBy(() -> new CrashGame(site, game, HASH, null, number, null, null))
        .hasMessageStartingWith("salt is missing");
  }

  @Test
  void aKnownEndUnderAnotherSaltFailsHoweverLongItsChain() {
    assertThat(
            verify(new CrashGame(Site.STAKE, "crash", HASH, "other", 9_000_000L, STAKE.end(), null))
                .firstFailed()
                .orElseThrow()
                .detail())
        .contains("another salt");
    assertThat(verify(new CrashGame(Site.STAKE, "crash", HASH, "other", 5L, null, null)).summary())
        .contains("Without the chain", "site's word");
  }

  @Test
  void nineDigitsAreRoundedFromTheExactValue() {
    assertThat(CrashFormulas.nineDigits(0.9999999996)).isEqualTo(1);
    assertThat(CrashFormulas.nineDigits(1 / 8192.0)).isEqualTo(0.000122070313);
  }
}
