package dev.fairdraw.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.kit.LongRun;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

/** Statistics of final outcomes over many seeded games. Biased draws show that each test bites. */
class RandomnessTest {
  private static final int GAMES = 12_000;
  private static final double ALPHA = 0.001;
  private static final long[] EVEN = {1, 1, 1, 1, 1, 1};

  /** The worst case for a player: everything is fixed but their own seed, which is a counter. */
  private static long[] joint(Draw draw) {
    Secret secret = Games.secret(1, 32);
    String houseHash = Sha256.hex(Hex.of(secret.expose()));
    return LongStream.range(0, GAMES)
        .map(
            game -> {
              String seed = "%064x".formatted(game);
              var setup = new JointSetup(List.of(draw), List.of(Sha256.hex(seed)), 0);
              var receipt =
                  new JointReceipt(
                      Games.HEADER, Games.HOUSE.key(), setup, houseHash, "0".repeat(128));
              return Joint.reveal(receipt, secret, Map.of(0, seed), null)
                  .reveal()
                  .results()
                  .get(0)
                  .get((int) draw.resultCount() - 1);
            })
        .toArray();
  }

  private static double chiSquare(long[] outcomes, long[] weights) {
    long[] counts = new long[weights.length];
    LongStream.of(outcomes).forEach(outcome -> counts[(int) outcome]++);
    return new ChiSquareTest()
        .chiSquareTest(LongStream.of(weights).asDoubleStream().toArray(), counts);
  }

  /** Wald-Wolfowitz, on whether each outcome is in the upper half. */
  private static double runs(long[] outcomes) {
    double n = outcomes.length;
    double high = (double) LongStream.of(outcomes).filter(outcome -> outcome >= 3).count();
    double runs =
        1.0
            + (double)
                IntStream.range(1, outcomes.length)
                    .filter(i -> (outcomes[i] >= 3) != (outcomes[i - 1] >= 3))
                    .count();
    double mean = 2 * high * (n - high) / n + 1;
    return twoSided((runs - mean) / Math.sqrt((mean - 1) * (mean - 2) / (n - 1)));
  }

  private static double serialCorrelation(long[] outcomes) {
    double[] x = LongStream.of(outcomes).asDoubleStream().toArray();
    return twoSided(
        Math.sqrt(x.length)
            * new PearsonsCorrelation()
                .correlation(Arrays.copyOf(x, x.length - 1), Arrays.copyOfRange(x, 1, x.length)));
  }

  private static double twoSided(double z) {
    return 2 * new NormalDistribution().cumulativeProbability(-Math.abs(z));
  }

  private static void assertRandom(long[] outcomes, long[] weights) {
    assertThat(List.of(chiSquare(outcomes, weights), runs(outcomes), serialCorrelation(outcomes)))
        .allMatch(p -> p > ALPHA);
  }

  @Test
  void jointOutcomesLookRandom() {
    assertRandom(joint(new Draw.Integers(0, 5, 1)), EVEN);
    assertRandom(joint(new Draw.Sample(6, 4)), EVEN);
    assertRandom(
        joint(new Draw.Weighted(List.of(1L, 2L, 3L, 4L, 5L, 9L), 1)),
        new long[] {1, 2, 3, 4, 5, 9});
  }

  @Test
  void aRaffleIsWonByTicketsAndItsSpareByTheTicketsLeft() {
    long[] weights = {1, 2, 3, 4, 5, 9};
    var entrants =
        new Entrants(
            List.of("a", "b", "c", "d", "e", "f"),
            LongStream.of(weights)
                .mapToObj(weight -> BigInteger.TEN.pow(28).multiply(BigInteger.valueOf(weight)))
                .toList());
    long[] winners = joint(new Raffle(entrants, 1, 0));
    assertRandom(winners, weights);
    assertThat(chiSquare(winners, new long[] {1, 2, 3, 4, 5, 8})).isLessThan(ALPHA);

    long[] second =
        LongStream.of(weights)
            .map(
                own ->
                    Math.round(
                        1e9
                            * LongStream.of(weights)
                                .filter(first -> first != own)
                                .mapToDouble(
                                    first -> (double) first * (double) own / (double) (24 - first))
                                .sum()))
            .toArray();
    assertRandom(joint(new Raffle(entrants, 1, 1)), second);
  }

  @Test
  @LongRun
  void anHonestHousesClassicOutcomesLookRandom() {
    ClassicRound round = Games.classic(1);
    assertRandom(
        LongStream.range(0, GAMES)
            .map(
                game ->
                    Classic.bulletIndex(
                        Classic.beta(
                            round.reveal().seedHash(),
                            "%064x".formatted(game),
                            round.receipt().proof()),
                        6))
            .toArray(),
        EVEN);
  }

  @Test
  void moduloBiasIsCaught() {
    long[] biased =
        LongStream.of(joint(new Draw.Integers(0, 15, 1))).map(nibble -> nibble % 6).toArray();
    assertThat(chiSquare(biased, EVEN)).isLessThan(ALPHA);
  }

  @Test
  void aDieThatSticksOneTimeInTenIsCaught() {
    long[] sticky = joint(new Draw.Integers(0, 5, 1));
    for (int i = 10; i < sticky.length; i += 10) {
      sticky[i] = sticky[i - 1];
    }
    assertThat(List.of(runs(sticky), serialCorrelation(sticky))).allMatch(p -> p < ALPHA);
  }
}
