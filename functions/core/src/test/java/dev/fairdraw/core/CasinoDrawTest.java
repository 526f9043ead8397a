package dev.fairdraw.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The newer draws at the ends of their words, and their statistics over seeded blocks. */
class CasinoDrawTest {
  private static final int DRAWS = 20_000;
  private static final double ALPHA = 0.001;

  private static Draw draw(String type, long count) {
    return switch (type) {
      case "lottery" -> new Draw.Lottery(49, count);
      case "wheel" -> new CasinoDraw(CasinoDraw.Kind.WHEEL, 7, count);
      default -> new CasinoDraw(CasinoDraw.Kind.named(type).orElseThrow(), count);
    };
  }

  private static Blocks everyWord(int word) {
    return c -> {
      ByteBuffer block = ByteBuffer.allocate(32);
      IntStream.range(0, 8).forEach(i -> block.putInt(word));
      return block.array();
    };
  }

  private static List<List<Long>> seeded(Draw draw) {
    String beta = Sha256.hex(draw.text());
    return IntStream.range(0, DRAWS).mapToObj(d -> draw.results(Joint.blocks(beta, d))).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "dice, 0, 10000",
    "limbo, 1660944384, 100",
    "roulette, 0, 36",
    "wheel, 0, 6",
    "plinko, 0, 1",
    "mines, 0, 24",
    "keno, 1, 40",
    "cards, 0, 51",
    "deck, 0, 51"
  })
  void theLeastAndGreatestWords(String type, long ofLeast, long ofGreatest) {
    assertThat(draw(type, 1).results(everyWord(0))).containsExactly(ofLeast);
    assertThat(draw(type, 1).results(everyWord(-1))).containsExactly(ofGreatest);
  }

  @ParameterizedTest
  @CsvSource({
    "dice, 1000", "limbo, 1000", "roulette, 1000", "wheel, 1000", "plinko, 32",
    "mines, 24", "keno, 40", "cards, 1000", "deck, 52", "lottery, 49"
  })
  void theMostThatEachGives(String type, int most) {
    assertThat(draw(type, most).results(Joint.blocks("beta", 0))).hasSize(most);
    assertThatThrownBy(() -> draw(type, most + 1)).hasMessageStartingWith("count");
    assertThatThrownBy(() -> draw(type, 0)).hasMessageStartingWith("count");
  }

  // The last number of each is tested, since it comes from a later block or a shorter list.
  @ParameterizedTest
  @CsvSource({
    "dice, 9, 0, 10001, true", "roulette, 9, 0, 37, true", "wheel, 9, 0, 7, true",
        "plinko, 16, 0, 2, true",
    "cards, 9, 0, 52, true", "mines, 24, 0, 25, false", "keno, 10, 1, 40, false",
        "deck, 20, 0, 52, false",
    "lottery, 6, 1, 49, false"
  })
  void everyResultIsAsLikely(String type, int count, int least, int choices, boolean repeats) {
    List<List<Long>> results = seeded(draw(type, count));
    int bins = Math.min(choices, 73); // 10,001 is 73 times 137.
    long[] counts = new long[bins];
    results.forEach(numbers -> counts[(int) (numbers.get(count - 1) - least) * bins / choices]++);

    double[] even = new double[bins];
    Arrays.fill(even, 1);
    assertThat(new ChiSquareTest().chiSquareTest(even, counts)).isGreaterThan(ALPHA);
    assertThat(results.stream().anyMatch(numbers -> Set.copyOf(numbers).size() < count))
        .isEqualTo(repeats);
  }

  @Test
  void limboPaysBack99InAHundredAtAnyTarget() {
    long[] multipliers =
        seeded(draw("limbo", 9)).stream()
            .flatMap(List::stream)
            .mapToLong(Long::longValue)
            .toArray();
    for (long target : new long[] {101, 200, 1000, 10_000}) {
      long wins = LongStream.of(multipliers).filter(multiplier -> multiplier >= target).count();
      long[] counts = {wins, multipliers.length - wins};
      assertThat(new ChiSquareTest().chiSquareTest(new double[] {99, target - 99.0}, counts))
          .isGreaterThan(ALPHA);
    }
  }
}
