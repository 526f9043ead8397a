package dev.fairdraw.cli.raffle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Prize;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.platform.SetupException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WinnersTest {
  private static final Entrants FOUR = new Entrants(List.of("Ana", "Bo", "Chidi", "Dara"));

  @Test
  void prizesSetTheNumberOfWinners() {
    Raffle raffle =
        Winners.of(FOUR, null, List.of("Gold: 1 bar", " 2: Voucher ", "1:10:30 slot"), 0);
    assertThat(raffle.count()).isEqualTo(4);
    assertThat(raffle.prizes())
        .containsExactly(
            new Prize("Gold: 1 bar"), new Prize("Voucher", 2), new Prize("10:30 slot"));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2:Pen, Leave out --winners",
    ", 5:Pen, prizes for 5",
    ", 0:Pen, count must be from 1",
    ", 2:, name must not be empty",
    "0, , --winners 0"
  })
  void refuses(Integer winners, String prize, String says) {
    assertThatThrownBy(() -> Winners.of(FOUR, winners, Stream.ofNullable(prize).toList(), 0))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(says);
  }
}
