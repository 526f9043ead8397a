package dev.fairdraw.json.internal.reading;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.BareBet;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Check;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Site;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a bet that names no site to the other sites' formulas. A fit is refused and never passes,
 * or a site could pick among formulas until the player loses.
 */
final class BareBetGuess {
  private static final Verifier VERIFIER = Verifier.trusting(Set.of());

  private BareBetGuess() {}

  /** {@code as} reads the bet as that site's, or with null as one of no site. */
  static BareBet read(CasinoDraw.Kind game, Function<@Nullable Site, BareBet> as) {
    BareBet bet;
    try {
      bet = as.apply(null);
    } catch (InvalidFieldException refusal) {
      if (refusal.field().equals("result")) {
        refuseAnyFit(others(game), as);
      }
      throw refusal;
    }
    Optional<Check> failed = VERIFIER.verify(bet).firstFailed();
    // A slot or a multiplier of 1.00 often fits by chance, and a seed's hash never does.
    boolean fitsByChance =
        bet.slot() != null || (game == CasinoDraw.Kind.LIMBO && List.of(100L).equals(bet.result()));
    if (failed.isEmpty() || (fitsByChance && failed.get().name().equals("outcome"))) {
      return bet;
    }
    refuseAnyFit(others(game), as);
    return bet.afterTrying(others(game));
  }

  private static List<Site> others(CasinoDraw.Kind game) {
    return Stream.of(Site.values())
        .filter(site -> site != Site.STAKE && site.games().contains(game))
        .toList();
  }

  private static void refuseAnyFit(List<Site> sites, Function<@Nullable Site, BareBet> as) {
    String fitting =
        sites.stream().filter(site -> fits(site, as)).map(String::valueOf).collect(joining(" or "));
    if (!fitting.isEmpty()) {
      throw new InvalidFieldException(
          "site",
          "is missing or not listed, and this bet fits the formula of "
              + fitting
              + "; name the site if you played there");
    }
  }

  private static boolean fits(Site site, Function<@Nullable Site, BareBet> as) {
    try {
      return VERIFIER.verify(as.apply(site)).kind() == Verdict.Kind.CONSISTENT;
    } catch (InvalidFieldException cannotHoldIt) {
      return false;
    }
  }
}
