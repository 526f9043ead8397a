package dev.fairdraw.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JointRulesTest {
  private static final Secret SECRET = Games.secret(1, Joint.SECRET_BYTES);

  private static JointRound round(Draw... draws) {
    var setup = new JointSetup(List.of(draws), Games.HASHES, 0);
    return Joint.reveal(
        Joint.commit(Games.HEADER, setup, SECRET, Games.HOUSE), SECRET, Games.SEEDS, null);
  }

  private static String summary(Round round) {
    return Games.VERIFIER.verify(round).summary();
  }

  private static List<Draw> withChoices(int n) {
    return List.of(
        new Draw.Integers(5, 4 + n, 3),
        new Draw.Sample(n, 1),
        new Draw.Lottery(n, 1),
        new Draw.Weighted(List.of(0L, n - 1L, 7L), 1),
        new Raffle(new Entrants(List.of("Ana", "Bo").subList(0, n)), 1, 0));
  }

  @Test
  void aGameWithOnePossibleOutcomeSaysSoBeforeAndAfter() {
    for (Draw fixed : withChoices(1)) {
      JointRound round = round(fixed);
      assertThat(summary(round))
          .contains("only one possible outcome")
          .doesNotContain("Nobody could");
      assertThat(summary(Games.with(round, "reveal", JointReveal.NONE)))
          .contains("no outcome yet", "only one possible outcome");
      assertThat(summary(round(fixed, Games.DRAWS.get(0))))
          .contains("one of its draws has only one");
      assertThat(summary(Games.with(round, "receipt.header.terms", "x")))
          .doesNotContain("only one");
    }
    assertThat(withChoices(2)).noneMatch(draw -> summary(round(draw)).contains("only one"));
  }
}
