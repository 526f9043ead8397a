package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.ListException.Way;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a file's {@link Layout}, or says what the organiser must choose. */
final class Layouts {
  private static final int SAMPLE = 200;

  private Layouts() {}

  static Layout of(Sheet sheet, Choices choices) {
    requireMoreThanHeadings(sheet);
    Optional<HeaderRow> header = HeaderRow.of(sheet, choices);
    if (header.isPresent()) {
      requireAHeadingForEachColumn(sheet, header.get());
      return headed(header.get(), sheet, choices);
    }
    for (char separator : sheet.separators()) {
      List<Row> rows = sheet.top(separator, SAMPLE);
      if (!rows.isEmpty()
          && (sheet.declaresSeparator() || isTable(sheet, separator, rows, choices))) {
        return headless(separator, rows, choices);
      }
    }
    List<Row> lines = sheet.top(Sheet.NONE, SAMPLE);
    return lines.isEmpty()
        ? new Layout(Sheet.NONE, null, List.of(0), null, 1)
        : headless(Sheet.NONE, lines, choices);
  }

  // Alone in a file, "Name,Email" splits as names on one line do.
  private static void requireMoreThanHeadings(Sheet sheet) {
    List<Row> top = sheet.headerLine() == null ? List.of() : sheet.top('\t', SAMPLE);
    if (top.size() > 1
        && top.stream().allMatch(row -> row.cells().size() == 1 && Heading.isSure(row.cell(0)))) {
      throw new ListException("The file has headings, and no entrant under them.");
    }
  }

  // "Entrants:" above "Ana,3" is more likely a title. Only "name" says that each whole line is one.
  private static void requireAHeadingForEachColumn(Sheet sheet, HeaderRow header) {
    if (header.separator() != Sheet.NONE || header.row().cell(0).equalsIgnoreCase("name")) {
      return;
    }
    for (char separator : sheet.separators()) {
      List<Row> below = below(sheet, separator, header.row());
      if (2 * below.stream().filter(Layouts::hasANumberBesideText).count() > below.size()) {
        throw new ListException(
            "Line "
                + header.row().line()
                + " has one heading, but the lines below it have several columns. Give each a"
                + " heading, such as name"
                + separator
                + "tickets. If each line is one name, give --separator none.",
            Way.WHOLE_LINES);
      }
    }
  }

  /** The first rows under a header. */
  static List<Row> below(Sheet sheet, char separator, Row header) {
    return sheet.top(separator, (int) header.line() + SAMPLE).stream()
        .filter(row -> row.line() > header.line())
        .toList();
  }

  private static boolean hasANumberBesideText(Row row) {
    return row.filled().size() > 1 && row.filled().stream().anyMatch(Amount::isNumber);
  }

  private static Layout headed(HeaderRow header, Sheet sheet, Choices choices) {
    Row row = header.row();
    List<Row> below = below(sheet, header.separator(), row);
    Integer chosenTickets = chosenTickets(row, row.cells().size(), choices);
    List<Integer> names = chosenNames(row, row.cells().size(), choices);
    if (names.isEmpty()) {
      names = NameColumns.in(header, chosenTickets, below);
    }
    List<Integer> tickets =
        without(header.columns(Heading.TICKETS), names).stream()
            .filter(column -> !Prices.fill(column, row, below))
            .toList();
    if (tickets.size() > 1) {
      List<Integer> counts =
          tickets.stream().filter(column -> !Prices.mayFill(column, row, below)).toList();
      tickets = counts.isEmpty() ? tickets : counts;
    }
    if (choices.one(Choice.TICKETS_COLUMN) == null
        && tickets.size() > 1
        && !choices.has(Choice.ONE_EACH)) {
      throw new ListException(
          "The tickets could be in " + row.listed(tickets) + ". Choose with --tickets-column.");
    }
    if (choices.one(Choice.TICKETS_COLUMN) == null
        && tickets.size() == 1
        && !choices.has(Choice.ONE_EACH)
        && row.cell(tickets.get(0)).equalsIgnoreCase("ticket")) {
      throw new ListException(
          "The column "
              + row.listed(tickets)
              + " could hold tickets' numbers, or how many each has. Give it as --name-column or"
              + " --tickets-column, or give --tickets-column none.",
          Way.ONE_TICKET_A_ROW);
    }
    Integer found =
        choices.one(Choice.TICKETS_COLUMN) == null && tickets.size() == 1
            ? tickets.get(0)
            : chosenTickets;
    return new Layout(header.separator(), row, names, found, row.cells().size());
  }

  // With no header, "Diaz, Bo" is a name, and "Bo, 3" a name with its tickets.
  private static boolean isTable(Sheet sheet, char separator, List<Row> rows, Choices choices) {
    List<Row> wide = rows.stream().filter(row -> row.filled().size() > 1).toList();
    if (wide.isEmpty()) {
      return rows.stream().allMatch(row -> row.cells().size() > 1);
    }
    boolean asInProse =
        separator == ','
            && rows.size() > 1
            && sheet.top(Sheet.NONE, SAMPLE).stream()
                .noneMatch(line -> line.cell(0).matches("(?s).*,(?! ).*"));
    return separator == '\t'
        || !choices.all(Choice.NAME_COLUMN).isEmpty()
        || wide.stream().anyMatch(Layouts::hasANumberBesideText)
        || (2 * wide.size() > rows.size() && !asInProse);
  }

  private static Layout headless(char separator, List<Row> rows, Choices choices) {
    Row first = rows.get(0);
    List<Integer> filled = filledColumns(rows);
    int width = filled.get(filled.size() - 1) + 1;
    List<Integer> names = chosenNames(first, width, choices);
    Integer tickets = chosenTickets(first, width, choices);
    if (names.isEmpty()) {
      names = without(filled, Stream.ofNullable(tickets).toList());
      // Two columns of numbers could as well be a row's number and a ticket's, and a long one is an
      // id.
      boolean nameThenTickets =
          choices.one(Choice.TICKETS_COLUMN) == null
              && filled.size() == 2
              && Amount.isNumber(first.cell(filled.get(1)))
              && !rows.stream().allMatch(row -> row.cell(filled.get(1)).matches("[-+0-9 ]{7,}"))
              && !rows.stream().allMatch(row -> Amount.isNumber(row.cell(filled.get(0))));
      if (nameThenTickets) {
        return new Layout(separator, null, List.of(filled.get(0)), filled.get(1), width);
      }
      if (names.size() == 2) {
        names =
            names.stream()
                .filter(
                    column ->
                        !rows.stream()
                            .allMatch(row -> row.cell(column).matches("\\S+@\\S+\\.\\S+")))
                .toList();
      }
      if (names.size() != 1) {
        Row sample = rows.stream().filter(row -> row.filled().size() > 1).findFirst().orElse(first);
        throw new ListException(
            "No row has a usual heading such as \"name\", and line "
                + sample.line()
                + " has "
                + sample.listed(sample.filledColumns()).replace(" or ", " and ")
                + ". Give --name-column and any --tickets-column, by heading or by number. If each"
                + " line is one name, give --separator none.",
            Way.WHOLE_LINES);
      }
    }
    return new Layout(separator, null, names, tickets, width);
  }

  private static List<Integer> chosenNames(Row top, int width, Choices choices) {
    return choices.all(Choice.NAME_COLUMN).stream()
        .map(chosen -> Layout.column("--name-column", chosen, top, width))
        .toList();
  }

  private static @Nullable Integer chosenTickets(Row top, int width, Choices choices) {
    String chosen = choices.one(Choice.TICKETS_COLUMN);
    return chosen == null || chosen.equalsIgnoreCase("none")
        ? null
        : Layout.column("--tickets-column", chosen, top, width);
  }

  private static List<Integer> filledColumns(List<Row> rows) {
    return rows.stream().flatMap(row -> row.filledColumns().stream()).distinct().sorted().toList();
  }

  private static List<Integer> without(List<Integer> columns, List<Integer> others) {
    return columns.stream().filter(column -> !others.contains(column)).toList();
  }
}
