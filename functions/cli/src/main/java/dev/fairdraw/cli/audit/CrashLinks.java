package dev.fairdraw.cli.audit;

import dev.fairdraw.core.ChainWalk;
import dev.fairdraw.core.CrashGame;
import dev.fairdraw.core.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds to each other the crash games that have a number and no chain's end. A mismatch fails no
 * game, since a site may begin a new chain.
 */
final class CrashLinks {
  private static final long FURTHEST = 100_000;

  private record Group(Site site, String game, @Nullable String salt) {}

  private final Map<Group, Strand> groups = new HashMap<>();
  private final Chains chains;
  private long linked;
  private long unlinked;

  CrashLinks(Chains chains) {
    this.chains = chains;
  }

  /** A line if this game does not fit the nearest one before it in the input. */
  List<String> see(Checked.Read read) {
    if (!(read.round() instanceof CrashGame game) || game.hasChain() || game.gameNumber() == null) {
      return List.of();
    }
    long number = game.gameNumber();
    Strand seen =
        groups.putIfAbsent(
            new Group(game.site(), game.game(), game.salt()),
            new Strand(ChainWalk.Step.TEXT, number, game.gameHash()));
    if (seen == null) {
      return List.of();
    }
    List<String> lines = List.of();
    if (seen.distance(number) <= FURTHEST && chains.spend(seen.distance(number))) {
      if (seen.has(number, game.gameHash())) {
        linked++;
      } else {
        unlinked++;
        lines =
            List.of(
                read.place()
                    + ": games "
                    + number
                    + " and "
                    + seen.nearest(number)
                    + " are not on one chain. The site may have begun a new one.");
      }
    }
    seen.add(number, game.gameHash());
    return lines;
  }

  List<String> summary() {
    return linked + unlinked == 0
        ? List.of()
        : List.of(
            "Crash games with no chain's end, each held to its nearest neighbour: "
                + linked
                + " fit, "
                + unlinked
                + " do not");
  }
}
