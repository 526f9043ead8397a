package dev.fairdraw.cli.register;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.RegisterEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RivalsTest {
  @Test
  void itFindsWhatGoingThroughEveryEarlierDrawWould() {
    var random = new Random(1);
    var rivals = new Rivals();
    List<RegisterEntry> earlier = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      var draw =
          new RegisterEntry(
              Arrays.asList(null, "null", "acme").get(random.nextInt(3)),
              "g" + i,
              "a".repeat(64),
              1 + random.nextInt(40) * 28_800L + random.nextInt(2),
              2,
              "x".repeat(random.nextInt(9)));
      assertThat(rivals.add(draw)).isTrue();
      assertThat(rivals.add(draw)).isFalse();
      assertThat(rivals.of(draw, 1000))
          .containsExactlyInAnyOrderElementsOf(
              earlier.stream().filter(entry -> entry.rivals(draw)).toList());
      earlier.add(draw);
    }
    assertThat(rivals.of(earlier.get(0), 2)).hasSize(2);
  }
}
