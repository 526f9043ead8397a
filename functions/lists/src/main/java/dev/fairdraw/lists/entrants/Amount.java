package dev.fairdraw.lists.entrants;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.ListException.Way;
import dev.fairdraw.lists.tables.Row;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number of tickets as a spreadsheet wrote it, under each of the two ways to write a fraction.
 *
 * @param withPoint its value if a point starts the fraction; null if it cannot be read so
 * @param withComma likewise for a decimal comma
 */
record Amount(
    long line, String text, @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma) {
  private static final Pattern POINT = notation(',', '.');
  private static final Pattern COMMA = notation('.', ',');
  private static final Pattern NUMBER_LIKE =
      Pattern.compile("[-+−]?[.,]?[0-9][0-9.,'’ \u00a0\u202f\u2009]*+([eE][-+]?[0-9]+)?");
  private static final int LONGEST = 100;

  // Groups of three, or of two before the last as in India. A leading zero starts no group.
  private static Pattern notation(char group, char fraction) {
    return Pattern.compile(
        "([0-9]*|[1-9][0-9]{0,2}(["
            + group
            + "'’ \u00a0\u202f\u2009])(?:[0-9]{3}\\2)*[0-9]{3}"
            + (group == ',' ? "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" : "")
            + ")(?:["
            + fraction
            + "]([0-9]+))?");
  }

  /** Whether a cell is meant as a number, well written or not. */
  static boolean isNumber(String cell) {
    return NUMBER_LIKE.matcher(cell).matches();
  }

  /** An empty cell is no tickets. */
  static Amount read(Row row, int column, boolean countRanges) {
    String text = row.cell(column);
    Range range = Range.in(text);
    if (range != null) {
      var size =
          new Amount(
              row.line(), text, BigDecimal.valueOf(range.size()), BigDecimal.valueOf(range.size()));
      if (!countRanges) {
        throw size.refused(
            "is a range. To count its numbers as tickets, give --expand-ranges",
            new Way("Count a range's numbers", Map.of("expand-ranges", "true")));
      }
      return size;
    }
    BigDecimal withPoint = value(POINT, text);
    var amount =
        new Amount(
            row.line(),
            text,
            withPoint,
            row.numbers().contains(column) ? withPoint : value(COMMA, text));
    if (amount.withPoint != null || amount.withComma != null) {
      return amount;
    }
    if (isNumber(text) && text.matches("[-−].*")) {
      throw amount.refused("is negative. Give 0 or more");
    }
    throw amount.refused(
        isNumber(text) && text.matches(".*[eE].*")
            ? "has an exponent, so it may have lost digits. Format the column as a number, and save"
                + " it again"
            : "is not a number. Give plain digits, or --tickets-column none for one ticket a row",
        Way.ONE_TICKET_A_ROW);
  }

  private static @Nullable BigDecimal value(Pattern notation, String text) {
    Matcher number = notation.matcher(text);
    return text.length() > LONGEST || !number.matches()
        ? null
        : new BigDecimal(
                "0"
                    + number.group(1).replaceAll("[^0-9]", "")
                    + "."
                    + requireNonNullElse(number.group(3), "0"))
            .stripTrailingZeros();
  }

  boolean isZero() {
    return requireNonNullElse(withPoint, withComma).signum() == 0;
  }

  /**
   * The values of one column, which has one way to write a fraction. Any amount that shows it
   * settles the rest.
   */
  static Function<Amount, BigDecimal> settle(Collection<Amount> column) {
    Optional<Amount> point = column.stream().filter(amount -> amount.withComma == null).findFirst();
    Optional<Amount> comma = column.stream().filter(amount -> amount.withPoint == null).findFirst();
    if (point.isPresent() && comma.isPresent()) {
      throw comma
          .get()
          .refused(
              "is written with a decimal comma in mind, but "
                  + Row.quoted(point.get().text)
                  + " on line "
                  + point.get().line
                  + " with a decimal point. Use one way throughout");
    }
    if (point.isEmpty() && comma.isEmpty()) {
      for (Amount amount : column) {
        BigDecimal one = requireNonNull(amount.withPoint);
        BigDecimal other = requireNonNull(amount.withComma);
        if (one.compareTo(other) != 0) {
          throw amount.refused(
              "is ambiguous: it could be "
                  + one.toPlainString()
                  + " or "
                  + other.toPlainString()
                  + ", and no other amount settles it. Leave out the thousands separator, or write"
                  + " a fourth decimal");
        }
      }
    }
    return amount -> requireNonNull(comma.isPresent() ? amount.withComma : amount.withPoint);
  }

  private ListException refused(String why, Way... ways) {
    return new ListException(
        "The amount " + Row.quoted(text) + " on line " + line + " " + why + ".", ways);
  }
}
