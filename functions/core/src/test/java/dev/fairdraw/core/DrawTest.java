package dev.fairdraw.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawTest {
  private static Words words(long... words) {
    return new Words(blocks(words));
  }

  private static Blocks blocks(long... words) {
    ByteBuffer block = ByteBuffer.allocate(32);
    LongStream.of(words).forEach(block::putLong);
    return c -> block.array();
  }

  private static List<Long> draw(Draw draw, long seed) {
    return Joint.results(List.of(draw), Sha256.hex("beta " + seed)).get(0);
  }

  @Property(seed = "1")
  void belowAcceptsExactlyTheWordsUnderTheLimit(
      @ForAll @LongRange(min = 1, max = 1L << 53) long n) {
    BigInteger all = BigInteger.ONE.shiftLeft(64);
    BigInteger limit = all.subtract(all.mod(BigInteger.valueOf(n)));
    assertThat(words(limit.longValue() - 1).below(n)).isEqualTo(n - 1);
    if (!limit.equals(all)) {
      assertThat(words(limit.longValue(), -1, 1).below(n)).isEqualTo(1);
    }
  }

  @Test
  void aPowerOfTwoRejectsNoWord() {
    for (int bits = 0; bits <= 53; bits++) {
      assertThat(words(-1).below(1L << bits)).isEqualTo((1L << bits) - 1);
    }
  }

  @Test
  void belowOneStillTakesAWord() {
    Words words = words(5, 7);
    assertThat(List.of(words.below(1), words.below(10))).containsExactly(0L, 7L);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "9, 1", "10, 3", "29, 3"})
  void aWeightOwnsExactlyItsShareOfTickets(long ticket, long index) {
    assertThat(new Draw.Weighted(List.of(0L, 10L, 0L, 20L), 1).results(blocks(ticket)))
        .containsExactly(index);
  }

  @Property(seed = "2")
  void integersStayInRange(
      @ForAll @LongRange(min = -Limits.MAX, max = 0) long min,
      @ForAll @LongRange(max = Limits.MAX) long width,
      @ForAll long seed) {
    assertThat(draw(new Draw.Integers(min, min + width, 20), seed))
        .hasSize(20)
        .allMatch(n -> n >= min && n <= min + width);
  }

  @Property(seed = "3")
  void samplesNeverRepeat(
      @ForAll @LongRange(min = 1, max = Limits.MAX) long of, @ForAll long seed) {
    int count = (int) Math.min(of, 60);
    assertThat(draw(new Draw.Sample(of, count), seed))
        .hasSize(count)
        .doesNotHaveDuplicates()
        .allMatch(n -> n >= 0 && n < of);
  }

  @Property(seed = "4")
  void aSampleIsTheShuffleOfAWholeArray(
      @ForAll @IntRange(min = 1, max = 60) int of, @ForAll long seed) {
    List<Long> deck =
        LongStream.range(0, of).boxed().collect(Collectors.toCollection(ArrayList::new));
    Words words = new Words(Joint.blocks(Sha256.hex("beta " + seed), 0));
    for (int i = 0; i < of; i++) {
      Collections.swap(deck, i, i + (int) words.below(of - i));
    }
    assertThat(draw(new Draw.Sample(of, of), seed)).isEqualTo(deck);
  }

  @Property(seed = "5")
  void drawingEveryWeightGivesEachPositiveOneOnce(
      @ForAll @Size(max = 30) List<@LongRange(max = 9) Long> some, @ForAll long seed) {
    List<Long> weights = Stream.concat(some.stream(), Stream.of(1L)).toList();
    List<Long> positive =
        LongStream.range(0, weights.size()).filter(i -> weights.get((int) i) > 0).boxed().toList();
    assertThat(draw(new Draw.Weighted(weights, positive.size()), seed))
        .containsExactlyInAnyOrderElementsOf(positive);
  }

  private static void assertFields(Draw draw, String type, Map<String, Object> fields) {
    assertThat(draw.type()).isEqualTo(type);
    assertThat(draw.parameters()).containsExactlyInAnyOrderElementsOf(fields.entrySet());
  }

  // A record is written from these, so a wrong one would make an honest round fail.
  @Test
  void eachDrawGivesItsTypeAndFieldsByTheProtocolsNames() {
    List<String> names = List.of("a", "b");
    var even = new Raffle(new Entrants(names), 1, 1);
    var uneven = new Raffle(new Entrants(names, List.of(BigInteger.ONE, BigInteger.TEN)), 1, 0);

    assertFields(new Draw.Integers(1, 6, 2), "integer", Map.of("min", 1L, "max", 6L));
    assertFields(new Draw.Sample(52, 5), "sample", Map.of("of", 52L));
    assertFields(new Draw.Lottery(49, 6), "lottery", Map.of("of", 49L));
    assertFields(
        new Draw.Weighted(List.of(3L, 1L), 1), "weighted", Map.of("weights", List.of(3L, 1L)));
    assertFields(new CasinoDraw(CasinoDraw.Kind.WHEEL, 10, 1), "wheel", Map.of("of", 10L));
    assertFields(new CasinoDraw(CasinoDraw.Kind.DICE, 1), "dice", Map.of());
    assertFields(even, "raffle", Map.of("entrants", names, "spares", 1L));
    assertFields(
        uneven, "raffle", Map.of("entrants", names, "tickets", List.of("1", "10"), "spares", 0L));
    assertFields(
        even.unlisted(), "raffle", Map.of("listHash", Sha256.hex("1 a\n1 b\n"), "spares", 1L));
  }
}
