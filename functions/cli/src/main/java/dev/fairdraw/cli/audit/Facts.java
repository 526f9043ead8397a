package dev.fairdraw.cli.audit;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.BareBet;
import dev.fairdraw.core.BareRound;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.CrashGame;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.SeriesRound;
import dev.fairdraw.core.Slip;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an audit needs of a round, whatever its scheme.
 *
 * @param signed the scheme's signed fields, by name, to print for a round that came alone
 * @param chambers the revolver's size, or 0 for any other game
 * @param draws a joint game's
 * @param history null for a game that has no plays
 */
record Facts(
    Supplier<Map<String, Object>> signed,
    int chambers,
    List<String> playerHashes,
    List<Draw> draws,
    @Nullable History history) {
  /**
   * A series so far.
   *
   * @param plays empty if the round does not list them
   */
  record History(@Nullable Slip slip, List<Play> plays) {
    String clientSeed() {
      return slip == null ? "" : slip.clientSeed();
    }

    /**
     * What tells it from another. Ask only once its checks have passed, so that a stated head is
     * right.
     */
    String identity() {
      String head = slip == null ? "" : slip.head();
      return (head == null ? Series.head(Series.FIRST_HEAD, plays) : head) + " " + clientSeed();
    }
  }

  static Facts of(Round round) {
    if (round instanceof JointRound joint) {
      JointSetup setup = joint.receipt().setup();
      return new Facts(
          () -> Map.of("draws", setup.draws().stream().map(Draw::text).collect(joining("; "))),
          0,
          setup.playerHashes(),
          setup.draws(),
          null);
    }
    if (round instanceof SeriesRound series) {
      var history =
          new History(series.slip(), requireNonNullElse(series.reveal().plays(), List.of()));
      return new Facts(Map::of, 0, List.of(), List.of(), history);
    }
    if (round instanceof CrashGame) {
      return new Facts(Map::of, 0, List.of(), List.of(), null);
    }
    if (round instanceof BareBet) {
      return new Facts(Map::of, 0, List.of(), List.of(), new History(null, List.of()));
    }
    int chambers =
        round instanceof ClassicRound classic
            ? classic.receipt().chambers()
            : ((BareRound) round).chambers();
    return new Facts(() -> Map.of("chambers", chambers), chambers, List.of(), List.of(), null);
  }

  /** A named site's roll or multiplier, in its own units. */
  static Optional<String> asShown(Round round, List<List<Long>> results) {
    if (round instanceof CrashGame game) {
      return Optional.of(decimals(results, 2) + "x on " + game.site());
    }
    return round instanceof BareBet bet
        ? Optional.ofNullable(bet.site())
            .map(site -> decimals(results, site.places(bet.draw().kind())) + " on " + site)
        : Optional.empty();
  }

  private static String decimals(List<List<Long>> results, int places) {
    return results.get(0).stream()
        .map(units -> BigDecimal.valueOf(units, places).toPlainString())
        .collect(joining(", "));
  }

  @Nullable Raffle raffle() {
    return Raffle.among(draws).orElse(null);
  }

  /** How many plays its slip covers. */
  long playCount() {
    Slip slip = history == null ? null : history.slip();
    return slip == null ? 0 : slip.playCount();
  }
}
