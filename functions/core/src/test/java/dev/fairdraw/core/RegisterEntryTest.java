package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisterEntryTest {
  private static final String HASH = "ab".repeat(32);

  private static RegisterEntry entry(String organiser, String id, long round, String title) {
    return new RegisterEntry(organiser, id, HASH, round, 3, title);
  }

  @Test
  void theTitleIsTheStartOfTheTerms() {
    assertThat(RegisterEntry.titleOf("\n\u00a0 Winter draw \r\nOne bicycle."))
        .isEqualTo("Winter draw");
    assertThat(RegisterEntry.titleOf("\ud83c\udf81".repeat(81)))
        .isEqualTo("\ud83c\udf81".repeat(80));
    assertThat(RegisterEntry.titleOf("x".repeat(79) + " y")).isEqualTo("x".repeat(79));
    assertThat(RegisterEntry.titleOf("\u0085late")).isEmpty();
  }

  @Test
  void anEntryHasOneSpelling() {
    for (RegisterEntry entry :
        List.of(entry(null, "g", 1, ""), entry("acme", "acme-1", 9, "A\u2028\ufffdB"))) {
      assertThat(RegisterEntry.parse(entry.bytes())).contains(entry);
    }
    String text = entry("acme", "g", 9, "Draw").toString();
    assertThat(
            List.of(
                text.replace("acme", "Acme"),
                text.replace("d 9", "d 09"),
                text.replace("d 9", "d 0"),
                text.replace("Draw", "Draw "),
                text + "\n",
                text.replace("abab", "ABAB")))
        .allSatisfy(other -> assertThat(RegisterEntry.parse(other.getBytes(UTF_8))).isEmpty());
    assertThat(
            RegisterEntry.parse(
                text.replace("Draw", "\u00e9")
                    .getBytes(java.nio.charset.StandardCharsets.ISO_8859_1)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "acme, 128800, Other, Draw, true", "acme, 71200, Other, Draw, true",
        "acme, 128801, Other, Draw, false", "acme, 71199, Other, Draw, false",
    "acme, 1, Draw, Draw, true", "acme, 1, '', '', false", "other, 100000, Draw, Draw, false",
        ", 100000, Draw, Draw, false"
  })
  void aRivalHasTheOrganiserAndTheTitleOrTheDay(
      String organiser, long round, String title, String own, boolean rivals) {
    RegisterEntry draw = entry("acme", "b", 100_000, own);
    assertThat(entry(organiser, "a", round, title).rivals(draw)).isEqualTo(rivals);
    assertThat(draw.rivals(draw)).isFalse();
  }
}
