package dev.fairdraw.cli.raffle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.platform.SetupException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawTimeTest {
  private static final Clock BERLIN =
      Clock.fixed(Instant.parse("2030-01-01T00:00:00Z"), ZoneId.of("Europe/Berlin"));

  @ParameterizedTest
  @CsvSource({
    "10m, 01-01T00:10",
    "' 2 hours ', 01-01T02:00",
    "3d, 01-04T00:00",
    "1h30m, 01-01T01:30",
    "2030-07-01T18:00, 07-01T16:00",
    "2030-12-24 18:00:00, 12-24T17:00",
    "2030-12-24T18:00z, 12-24T18:00",
    "2030-12-24T18:00:00.000-0530, 12-24T23:30",
    "2030-10-27T02:30+02:00, 10-27T00:30"
  })
  void reads(String typed, String utc) {
    assertThat(DrawTime.parse(typed, BERLIN).at()).isEqualTo(Instant.parse("2030-" + utc + ":00Z"));
  }

  @ParameterizedTest
  @CsvSource({
    "03/04/2030 18:00, ambiguous",
    "2030-10-27T02:30, clocks change",
    "2030-03-31T02:30, clocks change",
    "2030-12-24, no time of day",
    "2030-02-30T18:00, calendar",
    "10, ambiguous",
    "1M, ambiguous",
    "2030-12-24T18:00 CST, ambiguous",
    "9s, 10 seconds",
    "367d, 366 days",
    "2029-12-24T18:00, ahead"
  })
  void refuses(String typed, String says) {
    assertThatThrownBy(() -> DrawTime.parse(typed, BERLIN).requireAhead(BERLIN))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(says);
  }
}
