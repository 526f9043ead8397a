package dev.fairdraw.platform.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Raffle;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RafflePartsTest {
  @ParameterizedTest
  @CsvSource({"Alexandra, 400, 0", "Alexandra, 600, 1", "Александра, 100, 0", "Александра, 130, 1"})
  void aListLeavesItsItemByTheBytesThatItWouldTakeThere(String name, int entrants, int parts) {
    var raffle =
        new Raffle(
            new Entrants(IntStream.range(0, entrants).mapToObj(i -> name + " " + i).toList()),
            1,
            0);
    assertThat(RaffleParts.of("g", List.of(raffle))).hasSize(parts);
  }
}
