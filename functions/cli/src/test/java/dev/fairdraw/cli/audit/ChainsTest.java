package dev.fairdraw.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.cli.terminal.Progress;
import dev.fairdraw.core.ChainWalk;
import dev.fairdraw.core.Sha256;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainsTest {
  private static final int LENGTH = 5000;
  // By steps from the end.
  private static final List<String> CHAIN =
      new ArrayList<>(Stream.iterate(Sha256.hex("first"), Sha256::hex).limit(LENGTH + 1).toList());

  static {
    Collections.reverse(CHAIN);
  }

  private static Chains within(long steps) {
    return new Chains(
        steps, new Progress(new java.io.PrintStream(OutputStream.nullOutputStream()), ""));
  }

  private static ChainWalk.Result walk(Chains chains, int game, int claimed) {
    return chains.walk(CHAIN.get(game), claimed, ChainWalk.Step.TEXT, CHAIN.get(0));
  }

  @Test
  void whateverCameBeforeEachGameGetsTheAnswerOfItsOwnWalk() {
    var random = new Random(1);
    for (int file = 0; file < 20; file++) {
      Chains chains = within(Long.MAX_VALUE);
      for (int row = 0; row < 40; row++) {
        int game =
            random.nextBoolean()
                ? 2 + random.nextInt(LENGTH - 2)
                : 1024 * (1 + random.nextInt(4)) + random.nextInt(3) - 1;
        int claimed = game + List.of(0, 0, 1, -1).get(random.nextInt(4));
        assertThat(walk(chains, game, claimed))
            .isEqualTo(game == claimed ? ChainWalk.Result.REACHED : ChainWalk.Result.MISSED);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 0, REACHED", "false, 0, REACHED", "true, 1, MISSED", "false, 1, MISSED"})
  void consecutiveGamesCostOneWalk(boolean newestFirst, int offBy, ChainWalk.Result right) {
    Chains chains = within(LENGTH + 2000);
    for (int row = 0; row < 2000; row++) {
      int game = newestFirst ? LENGTH - 1 - row : LENGTH - 2000 + row;
      assertThat(walk(chains, game, game + offBy)).isEqualTo(right);
    }
    assertThat(chains.summary()).isEmpty();
  }

  @Test
  void theInputsLimitSkipsAndSaysSo() {
    Chains chains = within(3000);
    assertThat(
            List.of(walk(chains, 3001, 3001), walk(chains, 3000, 3000), walk(chains, 3001, 3001)))
        .containsExactly(
            ChainWalk.Result.INPUT_TOO_LONG,
            ChainWalk.Result.REACHED,
            ChainWalk.Result.INPUT_TOO_LONG);
    assertThat(chains.summary()).singleElement().asString().contains("limit");
  }
}
