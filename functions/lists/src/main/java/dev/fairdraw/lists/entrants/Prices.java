package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.tables.Row;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells money from tickets, under a heading such as "Amount" that could mean either. */
final class Prices {
  private static final String CURRENCY =
      "\\p{Sc}|\\b(USD|EUR|GBP|CAD|AUD|NZD|CHF|INR|JPY|SEK|NOK|DKK|PLN|BRL|MXN|ZAR)\\b";
  private static final Pattern MARKED = Pattern.compile(CURRENCY);
  private static final Pattern OF_MONEY =
      Pattern.compile("(?i).*(amount|balance|stake|cantidad).*");

  private Prices() {}

  /** Whether its heading, its cells or a column of currencies says so. */
  static boolean fill(int column, Row header, List<Row> rows) {
    if (!OF_MONEY.matcher(header.cell(column)).matches()) {
      return false;
    }
    List<Integer> currencies =
        header.filledColumns().stream()
            .filter(other -> header.cell(other).equalsIgnoreCase("currency"))
            .toList();
    List<Row> filled = rows.stream().filter(row -> !row.cell(column).isEmpty()).toList();
    // Most of them, so that one entrant's "$1" cannot level everybody's tickets.
    long marked =
        filled.stream()
            .filter(
                row ->
                    MARKED.matcher(row.cell(column)).find()
                        || currencies.stream()
                            .anyMatch(
                                other ->
                                    MARKED
                                        .matcher(row.cell(other).toUpperCase(Locale.ROOT))
                                        .matches()))
            .count();
    return MARKED.matcher(header.cell(column)).find() || 2 * marked > filled.size();
  }

  /** Whether every amount has two decimals, as prices do. */
  static boolean mayFill(int column, Row header, List<Row> rows) {
    return OF_MONEY.matcher(header.cell(column)).matches()
        && rows.stream().allMatch(row -> row.cell(column).matches("|.*[0-9][.,][0-9]{2}"));
  }
}
