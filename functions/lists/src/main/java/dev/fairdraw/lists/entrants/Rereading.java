package dev.fairdraw.lists.entrants;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Looks for the options under which a file gives a list that was signed. Its organiser may have
 * given some, or an earlier release may have guessed otherwise.
 */
public final class Rereading {
  private static final int MOST_TRIES = 60;
  private static final int MOST_HEADER_ROWS = 21;

  private final ListFile list;
  private final Choices given;
  private final Entrants signed;
  private final UnaryOperator<String> published;

  private Rereading(ListFile list, Entrants signed, UnaryOperator<String> published) {
    this.list = list;
    this.given = list.choices();
    this.signed = signed;
    this.published = published;
  }

  /**
   * The options to add, as few as will do.
   *
   * @param published gives a name as the raffle would list it: itself, or its code
   */
  public static Optional<Choices> toMatch(
      ListFile list, Entrants signed, UnaryOperator<String> published) {
    return new Rereading(list, signed, published).search(list.bytes());
  }

  private Optional<Choices> search(byte[] file) {
    return layouts(file)
        .flatMap(layout -> Stream.of(layout.with(Choice.EXACT_NAMES), layout))
        .map(layout -> layout.and(given))
        .distinct()
        .limit(MOST_TRIES)
        .filter(this::matches)
        .findFirst()
        .map(this::fewest);
  }

  private Stream<Choices> layouts(byte[] file) {
    List<Choices> layouts = new ArrayList<>();
    for (String separator :
        given.has(Choice.SEPARATOR) ? given.all(Choice.SEPARATOR) : separators(file)) {
      Choices split = Choices.NONE.with(Choice.SEPARATOR, separator);
      try {
        layouts.addAll(around(split.and(given).open(file), split));
      } catch (ListException notWithThisSeparator) {
        // Another may fit.
      }
    }
    return layouts.stream();
  }

  private List<String> separators(byte[] file) {
    Set<String> separators = new LinkedHashSet<>(List.of("none", "tab", ";", ",", "|"));
    try {
      Sheet sheet = given.open(file);
      sheet.separators().stream()
          .filter(each -> each != '\t')
          .forEach(each -> separators.add(each.toString()));
    } catch (ListException refused) {
      // The usual ones may still read it.
    }
    return List.copyOf(separators);
  }

  /** The ways to read a sheet in which the signed list's first entrant comes first. */
  private List<Choices> around(Sheet sheet, Choices split) {
    char separator = sheet.separators().get(0);
    List<Row> found = new ArrayList<>();
    sheet.forEach(
        separator,
        row -> {
          if (found.isEmpty() && hasTheFirstName(row)) {
            found.add(row);
          }
        });
    if (found.isEmpty()) {
      return List.of();
    }
    Row first = found.get(0);
    List<String> headers = new ArrayList<>(List.of("none"));
    sheet.top(separator, MOST_HEADER_ROWS).stream()
        .filter(row -> row.line() < first.line())
        .forEach(row -> headers.add(0, Long.toString(row.line())));
    List<String> tickets = new ArrayList<>(List.of("none"));
    first.filledColumns().stream()
        .filter(column -> Amount.isNumber(first.cell(column)))
        .forEach(column -> tickets.add(Integer.toString(column + 1)));
    List<Integer> names =
        given.has(Choice.NAME_COLUMN)
            ? List.of(0)
            : first.filledColumns().stream()
                .filter(column -> isTheFirstName(first.cell(column)))
                .toList();

    List<Choices> layouts = new ArrayList<>();
    for (String header : headers) {
      for (int name : names) {
        tickets.forEach(
            column ->
                layouts.add(
                    split
                        .with(Choice.HEADER_LINE, header)
                        .with(Choice.NAME_COLUMN, Integer.toString(name + 1))
                        .with(Choice.TICKETS_COLUMN, column)));
      }
    }
    return layouts;
  }

  // Given columns may join several cells, in either order.
  private boolean hasTheFirstName(Row row) {
    List<String> cells = row.filled();
    return cells.stream().anyMatch(this::isTheFirstName)
        || (given.all(Choice.NAME_COLUMN).size() > 1
            && row.line() < 1000
            && joins(cells, "", given.all(Choice.NAME_COLUMN).size()));
  }

  private boolean joins(List<String> cells, String start, int more) {
    return more > 0
        && more <= 3
        && cells.size() <= 30
        && cells.stream()
            .map(cell -> (start + " " + cell).strip())
            .anyMatch(name -> isTheFirstName(name) || joins(cells, name, more - 1));
  }

  private boolean isTheFirstName(String cell) {
    return published
        .apply(Normalizer.normalize(cell, Normalizer.Form.NFC))
        .equals(signed.names().get(0));
  }

  private boolean matches(Choices more) {
    try {
      Entrants own = new ListFile(list.bytes(), more.and(given), list.excluded()).read().entrants();
      return own.tickets().equals(signed.tickets())
          && own.names().stream().map(published).toList().equals(signed.names());
    } catch (ListException refused) {
      return false;
    }
  }

  private Choices fewest(Choices enough) {
    Choices fewest = enough;
    for (Choice choice : enough.values().keySet()) {
      if (given.has(choice) || matches(fewest.without(choice))) {
        fewest = fewest.without(choice);
      }
    }
    return fewest;
  }
}
