package dev.fairdraw.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LatestTest {
  private final Latest<Integer, String> latest = new Latest<>(6, String::length);

  @Test
  void theOldestMakeRoom() {
    latest.put(1, "aa");
    latest.put(2, "bb");
    latest.put(3, "cc");
    assertThat(kept()).containsExactly("aa", "bb", "cc");
    latest.put(4, "ddd");
    assertThat(kept()).containsExactly("cc", "ddd");
  }

  @Test
  void aReplacedValueCountsOnceAndAsTheNewest() {
    latest.put(1, "aaa");
    latest.put(2, "bb");
    latest.put(1, "AAAA");
    assertThat(kept()).containsExactly("AAAA", "bb");
    latest.put(3, "c");
    assertThat(kept()).containsExactly("AAAA", "c");
  }

  @Test
  void aValueOverTheLimitIsNotKept() {
    latest.put(1, "seven!!");
    latest.put(2, "bb");
    assertThat(kept()).containsExactly("bb");
  }

  private Stream<String> kept() {
    return Stream.of(1, 2, 3, 4).map(latest::get).filter(Objects::nonNull);
  }
}
