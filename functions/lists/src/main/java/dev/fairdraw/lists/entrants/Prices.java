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
    return MARKED.matcher(header.cell(column)).find()
        || rows.stream()
            .anyMatch(
                row ->
                    MARKED.matcher(row.cell(column)).find()
                        || header.filledColumns().stream()
                            .anyMatch(
                                other ->
                                    header.cell(other).equalsIgnoreCase("currency")
                                        && MARKED
                                            .matcher(row.cell(other).toUpperCase(Locale.ROOT))
                                            .matches()));
  }

  /** Whether every amount has two decimals, as prices do. */
  static boolean mayFill(int column, Row header, List<Row> rows) {
    return OF_MONEY.matcher(header.cell(column)).matches()
        && rows.stream().allMatch(row -> row.cell(column).matches("|.*[0-9][.,][0-9]{2}"));
  }
}
