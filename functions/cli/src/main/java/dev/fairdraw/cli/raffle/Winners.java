package dev.fairdraw.cli.raffle;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Prize;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.lists.names.Names;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.platform.SetupException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How many a raffle draws, and for which prizes, as the organiser typed it. */
public final class Winners {
  private static final Pattern COUNTED = Pattern.compile("(?s)([0-9]{1,9}) ?:(.*)");

  private Winners() {}

  public static Raffle of(
      Entrants entrants, @Nullable Integer winners, List<String> typedPrizes, int spares) {
    List<Prize> prizes = typedPrizes.stream().map(Winners::prize).toList();
    long count =
        prizes.isEmpty()
            ? requireNonNullElse(winners, 1)
            : prizes.stream().mapToLong(Prize::count).sum();
    if (winners != null && winners != count) {
      throw new SetupException(
          "--winners is "
              + winners
              + ", but the prizes are for "
              + count
              + ". Leave out --winners.");
    }
    try {
      return new Raffle(entrants, count, spares, prizes);
    } catch (InvalidFieldException e) {
      throw new SetupException(
          e.field().equals("prizes")
              ? "A raffle can have 100 prizes at most. Give equal ones together, as --prize"
                  + " COUNT:NAME."
              : "Cannot draw "
                  + (prizes.isEmpty() ? "--winners " + count : "prizes for " + count)
                  + " and --spares "
                  + spares
                  + " from "
                  + entrants.names().size()
                  + " entrants. There must be a winner, and together they can be at most 10,000 and"
                  + " at most the number of entrants.");
    }
  }

  private static Prize prize(String typed) {
    // Java puts this in place of each letter that the terminal's locale cannot express.
    if (typed.indexOf('\ufffd') >= 0) {
      throw new SetupException(
          "--prize did not arrive intact. Set a UTF-8 locale, such as LC_ALL=C.UTF-8.");
    }
    Matcher counted = COUNTED.matcher(Limits.trim(typed));
    try {
      return counted.matches()
          ? new Prize(Names.plain(counted.group(2)), Long.parseLong(counted.group(1)))
          : new Prize(Names.plain(typed));
    } catch (InvalidFieldException e) {
      throw new SetupException("In --prize " + Row.quoted(typed) + ", the " + e.getMessage());
    }
  }
}
