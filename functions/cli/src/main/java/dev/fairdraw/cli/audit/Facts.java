package dev.fairdraw.cli.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.BareBet;
import dev.fairdraw.core.BareRound;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.SeriesRound;
import dev.fairdraw.core.Slip;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an audit needs of a round, whatever its scheme.
 *
 * @param signed the scheme's signed fields, by name, to print for a round that came alone
 * @param chambers the revolver's size, or 0 for any other game
 * @param history what tells one list of plays from another; null for a game that has none
 * @param raffle null for a game that has none
 */
record Facts(
    Supplier<Map<String, Object>> signed,
    int chambers,
    List<String> playerHashes,
    @Nullable Supplier<String> history,
    @Nullable Raffle raffle) {
  static Facts of(Round round) {
    if (round instanceof JointRound joint) {
      JointSetup setup = joint.receipt().setup();
      return new Facts(
          () -> Map.of("draws", setup.draws().stream().map(Draw::text).collect(joining("; "))),
          0,
          setup.playerHashes(),
          null,
          Raffle.among(setup.draws()).orElse(null));
    }
    if (round instanceof SeriesRound series) {
      return new Facts(Map::of, 0, List.of(), () -> history(series), null);
    }
    if (round instanceof BareBet) {
      return new Facts(Map::of, 0, List.of(), () -> "", null);
    }
    int chambers =
        round instanceof ClassicRound classic
            ? classic.receipt().chambers()
            : ((BareRound) round).chambers();
    return new Facts(() -> Map.of("chambers", chambers), chambers, List.of(), null, null);
  }

  // Asked only of a round whose checks have passed, so a stated head is the right one.
  private static String history(SeriesRound series) {
    Slip slip = series.slip();
    if (slip == null) {
      return "";
    }
    String head =
        slip.head() == null
            ? Series.head(Series.FIRST_HEAD, requireNonNull(series.reveal().plays()))
            : slip.head();
    return head + " " + slip.clientSeed();
  }
}
