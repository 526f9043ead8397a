package dev.fairdraw.example;

import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Play;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bet that this casino offers. Its whole pay table is in the wager, which the slip signs. */
record Bet(Offer offer, long stake) {
  enum Offer {
    DICE(new CasinoDraw(CasinoDraw.Kind.DICE, 1), "on under 49.50, pays 2 for 1"),
    MINES(
        new CasinoDraw(CasinoDraw.Kind.MINES, 13),
        "on one safe tile, tile 0 unless picked, pays 2 for 1");

    // A record of an enum and two numbers, which the linter cannot see.
    @SuppressWarnings("ImmutableEnumChecker")
    final CasinoDraw draw;

    final String rule;

    Offer(CasinoDraw draw, String rule) {
      this.draw = draw;
      this.rule = rule;
    }
  }

  /** The draw must match too: the same wager on one mine would nearly always win. */
  static Bet of(List<Play> plays) {
    for (Offer offer : Offer.values()) {
      if (plays.size() == 1 && plays.get(0).draw().equals(offer.draw)) {
        Matcher wager =
            Pattern.compile("([1-9][0-9]{0,8}) " + Pattern.quote(offer.rule))
                .matcher(plays.get(0).wager());
        if (wager.matches()) {
          return new Bet(offer, Long.parseLong(wager.group(1)));
        }
      }
    }
    throw new Refusal(400, "This casino does not offer that bet.");
  }

  /** Whether the player still has a choice to make after the draw. */
  boolean isHand() {
    return offer == Offer.MINES;
  }

  long payout(List<Long> results, long tile) {
    boolean wins = isHand() ? !results.contains(tile) : results.get(0) < 4950;
    return wins ? 2 * stake : 0;
  }
}
