package dev.fairdraw.cli.audit;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.BareRound;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Round;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What an audit needs of a round, whatever its scheme.
 *
 * @param signed the scheme's signed fields, by name, to print for a round that came alone
 * @param chambers the revolver's size, or 0 for any other game
 */
record Facts(Supplier<Map<String, Object>> signed, int chambers, List<String> playerHashes) {
  static Facts of(Round round) {
    if (round instanceof JointRound joint) {
      JointSetup setup = joint.receipt().setup();
      return new Facts(
          () -> Map.of("draws", setup.draws().stream().map(Draw::text).collect(joining("; "))),
          0,
          setup.playerHashes());
    }
    int chambers =
        round instanceof ClassicRound classic
            ? classic.receipt().chambers()
            : ((BareRound) round).chambers();
    return new Facts(() -> Map.of("chambers", chambers), chambers, List.of());
  }
}
