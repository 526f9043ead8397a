package dev.fairdraw.lists.entrants;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A raffle's winners and spares as CSV. The page's {@code winners-file.ts} writes the same bytes.
 */
public final class WinnersFile {
  private static final List<String> HEADINGS =
      List.of("place", "prize", "name", "tickets", "number in the list");
  private static final Pattern START =
      Pattern.compile("\ufeff?\"?" + String.join("\"?[,;\t]\"?", HEADINGS));

  // What a spreadsheet may take for a formula, a number, a date or a truth value. The ranges are
  // spelt out, since Java and a browser may know different versions of Unicode.
  private static final Pattern NOT_TEXT =
      Pattern.compile(
          "[ -@\\u00a0-\\u00bf\\u0660-\\u0669\\u06f0-\\u06f9\\u2000-\\u22ff\\u3000\\ufe50-\\uff20]"
              + "|(true|false)\\z"
              + "|(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?)["
              + " ,./-]*[0-9]",
          Pattern.CASE_INSENSITIVE);

  // Where the list separator is a semicolon, Excel starts a cell after each, quoted or not.
  private static final Pattern INNER_FORMULA = Pattern.compile(";(?=[ \"]*[=+@'-])");

  // Excel shows a longer number with an exponent, and rounds one of over 15 digits.
  private static final int MOST_DIGITS = 11;

  private WinnersFile() {}

  /**
   * The file's text, from its byte-order mark on.
   *
   * @param drawn the raffle's results
   * @param realName the name to write for a listed one
   */
  public static String write(Raffle raffle, List<Long> drawn, UnaryOperator<String> realName) {
    List<String> prizes =
        raffle.prizes().stream()
            .flatMap(prize -> Collections.nCopies((int) prize.count(), prize.name()).stream())
            .toList();
    var csv = new StringBuilder("\ufeff" + String.join(",", HEADINGS) + "\r\n");
    for (int place = 0; place < drawn.size(); place++) {
      int index = drawn.get(place).intValue();
      String tickets = raffle.entrants().tickets().get(index).toString();
      csv.append(
              String.join(
                  ",",
                  place < raffle.count()
                      ? String.valueOf(place + 1)
                      : "spare " + (place - raffle.count() + 1),
                  place < prizes.size() ? cell(prizes.get(place)) : "",
                  cell(realName.apply(raffle.entrants().names().get(index))),
                  tickets.length() > MOST_DIGITS ? cell(tickets) : tickets,
                  String.valueOf(index + 1)))
          .append("\r\n");
    }
    return csv.toString();
  }

  private static String cell(String text) {
    String mark = !Entrants.isHiddenName(text) && NOT_TEXT.matcher(text).lookingAt() ? "'" : "";
    return "\"" + mark + INNER_FORMULA.matcher(text).replaceAll(";'").replace("\"", "\"\"") + "\"";
  }

  /** Whether a text starts with this file's headings. */
  public static boolean starts(String text) {
    return START.matcher(text).lookingAt();
  }

  /** The winners without the spares, if the sheet is such a file, or one saved from it. */
  static Optional<List<String>> winners(Sheet sheet) {
    for (char separator : sheet.separators()) {
      for (Row header : sheet.top(separator, 1)) {
        List<String> cells = header.cells();
        if (cells.subList(0, Math.min(cells.size(), HEADINGS.size())).equals(HEADINGS)) {
          return Optional.of(winners(sheet, separator));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> winners(Sheet sheet, char separator) {
    List<String> names = new ArrayList<>();
    sheet.forEach(
        separator,
        row -> {
          // Files may have been joined, each with its headings.
          if (row.cell(0).matches("(?i)\ufeff?place|spare [0-9]+")) {
            return;
          }
          if (!row.cell(0).matches("[0-9]+") || row.cell(2).isEmpty()) {
            throw new ListException(
                "Line "
                    + row.line()
                    + " of the winners needs a name, and a place such as \"1\" or \"spare 1\".");
          }
          names.add(row.cell(2).replaceFirst("^'", "").replace(";'", ";"));
        });
    return names;
  }
}
