package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.ListException.Way;
import dev.fairdraw.lists.tables.Row;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Tells a title from an entrant. Entrants may write their own lines, as in a list of comments, so a
 * line that reads as a header must not be enough to leave anybody out.
 */
final class Titles {
  private static final int MOST = 5;
  // Whole words between spaces, and none that is a usual surname.
  private static final Pattern WORDED =
      Pattern.compile(
          "(?iU)(?<!\\S)(raffles?|give-?aways?|drawing|lottery|contest|sweepstakes?|tombola|verlosung|gewinnspiel|sorteo|reports?|export(ed)?"
              + "|generated|downloaded|created|prepared|printed|updated|snapshot|summary|results|responses|totals?|entries|entrants|participants|attendees|holders|(prize|lucky|winter|spring|summer|autumn|christmas)"
              + " draw|(guest|entry|mailing) list|list of|as of|page [0-9]+)(?![^\\s,:!])|^(#|//)"
              + " |^(date|source):|:$");
  private static final Pattern DATE =
      Pattern.compile("\\b[0-9]{1,4}([-./])[0-9]{1,2}\\1[0-9]{2,4}\\b");

  private Titles() {}

  /** Refuses unless the rows {@code above} a header cannot be entries. */
  static void requireTitles(List<Row> above, Row header, char separator, boolean isText) {
    if (above.isEmpty()) {
      return;
    }
    boolean gap = above.get(above.size() - 1).line() < header.line() - 1;
    // "Raffle ticket 1" and "Raffle ticket 2" are worded as titles are.
    boolean few =
        above.size() <= MOST
            && above.stream()
                    .map(row -> row.filled().get(0).replaceAll("[0-9]", ""))
                    .distinct()
                    .count()
                == above.size();
    Row first = above.get(0);
    // A spreadsheet fills a title's row with empty cells.
    boolean firstIsSetApart =
        first.filled().size() == 1
            && header.filled().size() > 1
            && (gap || !isText || first.cells().size() >= header.filled().size());
    for (Row row : above) {
      boolean narrow = gap || row.filled().size() < Math.max(2, header.filled().size());
      boolean title = (narrow && isWorded(row)) || (row.equals(first) && firstIsSetApart);
      if (!few || !title) {
        boolean headedAbove = first.filled().stream().filter(Heading::isSure).count() > 1;
        throw headedAbove
            ? new ListException(
                "Line "
                    + first.line()
                    + " reads as a header, and so does line "
                    + header.line()
                    + ", "
                    + header.quoted(separator)
                    + ". Choose with --header-line. All above that line is left out.")
            : couldBeAnEntrant(row, header, separator);
      }
    }
  }

  /** Refuses to leave out a line that has none of the table's separators, and so may be a name. */
  static void requireNoBareName(Row row, Row header, char separator) {
    if (row.cells().size() == 1 && !isWorded(row)) {
      throw couldBeAnEntrant(row, header, separator);
    }
  }

  static boolean isWorded(Row row) {
    String first = row.filled().get(0);
    return WORDED.matcher(first).find()
        || Heading.isSure(first)
        || first.equalsIgnoreCase("date")
        || (row.filled().size() == 1 && DATE.matcher(first).find());
  }

  private static ListException couldBeAnEntrant(Row row, Row header, char separator) {
    boolean unsplit = row.cells().size() == 1 && header.cells().size() > 1;
    return new ListException(
        "Line "
            + header.line()
            + ", "
            + header.quoted(separator)
            + ", reads as a header. That would leave out "
            + row.quoted(separator)
            + " on line "
            + row.line()
            + ", which could be an entrant. If it is the header, give --header-line "
            + header.line()
            + ". If it is an entrant too, give --header-line none"
            + (unsplit ? " --separator none." : "."),
        new Way(
            "Line " + header.line() + " holds the headings",
            Map.of("header-line", Long.toString(header.line()))),
        new Way(
            Way.WHOLE_LINES.label(),
            unsplit
                ? Map.of("header-line", "none", "separator", "none")
                : Map.of("header-line", "none")));
  }
}
