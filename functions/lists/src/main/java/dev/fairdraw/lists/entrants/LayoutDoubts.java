package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Doubts about the header and the columns that the reader chose by itself. */
final class LayoutDoubts {
  private static final Pattern LIKE_A_NAME =
      Pattern.compile("\\p{L}[\\p{L}\\p{M} .,'’-]++|0x\\p{XDigit}{40}");

  private LayoutDoubts() {}

  static void raise(
      Sheet sheet, Layout layout, List<Entry> entries, Choices choices, Remarks remarks) {
    Row header = layout.header();
    List<Row> below = header == null ? List.of() : Layouts.below(sheet, layout.separator(), header);
    if (!choices.has(Choice.HEADER_LINE) && sheet.headerLine() == null) {
      aboutTheHeader(sheet, layout, below).ifPresent(remarks::doubt);
    }
    if (!choices.has(Choice.SHEET) && sheet.sheets().size() > 1) {
      remarks.doubt(
          new Doubt(
              "Only the first of these sheets is read: "
                  + Doubt.some(sheet.sheets().stream().map(Row::quoted).toList())
                  + ".",
              "confirm that",
              Choice.SHEET,
              sheet.sheets().get(0)));
    }
    if (header != null
        && layout.tickets() == null
        && !choices.has(Choice.TICKETS_COLUMN)
        && !choices.has(Choice.ONE_EACH)) {
      header.filledColumns().stream()
          .filter(
              column ->
                  !layout.names().contains(column) && Heading.mentionsTickets(header.cell(column)))
          .filter(column -> below.stream().anyMatch(row -> Amount.isNumber(row.cell(column))))
          .findFirst()
          .ifPresent(
              column ->
                  remarks.doubt(
                      new Doubt(
                          "Each row has one ticket, though "
                              + layout.called(column)
                              + " may hold tickets.",
                          "take them from there",
                          Choice.TICKETS_COLUMN,
                          layout.option(column))));
    }
    if (header != null && !choices.has(Choice.NAME_COLUMN)) {
      notNames(layout, header, below).ifPresent(remarks::doubt);
      betterNames(layout, header, below)
          .ifPresent(
              column ->
                  remarks.doubt(
                      new Doubt(
                          "The names are from "
                              + layout.called(layout.names().get(0))
                              + ", though "
                              + layout.called(column)
                              + " looks more like names.",
                          "take that",
                          Choice.NAME_COLUMN,
                          layout.option(column))));
    }
    Integer tickets = layout.tickets();
    if (tickets == null || choices.has(Choice.TICKETS_COLUMN) || choices.has(Choice.ONE_EACH)) {
      return;
    }
    String looks =
        areSerial(entries)
            ? "tickets' own numbers"
            : header != null && Prices.mayFill(tickets, header, below) ? "prices" : null;
    if (looks != null) {
      remarks.doubt(
          new Doubt(
              "The tickets in "
                  + layout.called(tickets)
                  + " look like "
                  + looks
                  + ": "
                  + Doubt.some(entries.stream().map(entry -> entry.amount().text()).toList())
                  + ".",
              "give each row one ticket",
              Choice.TICKETS_COLUMN,
              "none"));
    }
  }

  /** Postal addresses, or whatever else was taken because the column of names is empty. */
  private static Optional<Doubt> notNames(Layout layout, Row header, List<Row> rows) {
    int used = layout.names().get(0);
    Heading heading = Heading.of(header.cell(used));
    boolean postal =
        heading == Heading.ADDRESS && rows.stream().anyMatch(row -> row.cell(used).contains(" "));
    boolean insteadOfNames =
        heading.compareTo(Heading.ROLE) > 0
            && !new HeaderRow(layout.separator(), header).columns(Heading.NAME).isEmpty();
    return postal || insteadOfNames
        ? Optional.of(
            new Doubt(
                "No column has names, so what is under "
                    + layout.called(used)
                    + " would be published as them.",
                "confirm that",
                Choice.NAME_COLUMN,
                layout.option(used)))
        : Optional.empty();
  }

  private static Optional<Doubt> aboutTheHeader(Sheet sheet, Layout layout, List<Row> below) {
    Row header = layout.header();
    char separator = layout.separator();
    Row first = sheet.top(separator, 1).get(0);
    String line = Long.toString(first.line());
    if (header == null) {
      return Optional.of(first)
          .filter(Titles::isWorded)
          .filter(
              row ->
                  sheet.top(separator, 3).stream().filter(Titles::isWorded).count() == 1
                      && row.filled().size() == 1)
          .map(
              row ->
                  new Doubt(
                      row.quoted(separator)
                          + " on line "
                          + line
                          + " is entered, and may be a title.",
                      "leave it out",
                      Choice.HEADER_LINE,
                      line));
    }
    if (header.filled().size() == 1 && !Heading.isSure(header.filled().get(0))) {
      return Optional.of(
          new Doubt(
              header.quoted(separator) + " on line " + header.line() + " was taken for a heading.",
              "enter it",
              Choice.HEADER_LINE,
              "none"));
    }
    if (first.line() == header.line() - 1 && !sheet.isText() && !Titles.isWorded(first)) {
      return Optional.of(
          new Doubt(
              first.quoted(separator) + " on line " + line + " was taken for a title.",
              "confirm that",
              Choice.HEADER_LINE,
              Long.toString(header.line())));
    }
    return below.stream()
        .filter(
            row ->
                !row.filled().equals(header.filled())
                    && row.filled().stream().filter(Heading::isSure).count() > 1)
        .findFirst()
        .map(
            row ->
                new Doubt(
                    "Line "
                        + row.line()
                        + ", "
                        + row.quoted(separator)
                        + ", looks like a second header.",
                    "leave out all above it",
                    Choice.HEADER_LINE,
                    Long.toString(row.line())));
  }

  /**
   * A column of different words or wallets, where the names' own has numbers or is no sure name.
   */
  private static Optional<Integer> betterNames(Layout layout, Row header, List<Row> rows) {
    int used = layout.names().get(0);
    boolean isAName =
        Heading.of(header.cell(used)).compareTo(Heading.ROLE) <= 0
            && (layout.names().size() > 1
                || Heading.isSure(header.cell(used))
                || Heading.of(header.cell(used)) == Heading.ROLE);
    if (isAName && !rows.stream().allMatch(row -> Amount.isNumber(row.cell(used)))) {
      return Optional.empty();
    }
    return Stream.of(Heading.ROLE, Heading.OTHER)
        .flatMap(kind -> new HeaderRow(layout.separator(), header).columns(kind).stream())
        .filter(column -> !layout.names().contains(column))
        .filter(
            column ->
                rows.size() > 1
                    && 4
                            * rows.stream()
                                .map(row -> row.cell(column))
                                .filter(LIKE_A_NAME.asMatchPredicate())
                                .distinct()
                                .count()
                        > 3L * rows.size())
        .findFirst();
  }

  /** Whether no amount repeats and most follow another. A few small ones may do so by chance. */
  private static boolean areSerial(List<Entry> entries) {
    Set<Long> numbers = new HashSet<>();
    for (Entry entry : entries) {
      String text = entry.amount().text();
      if (!text.matches("[0-9]{1,15}") || !numbers.add(Long.parseLong(text))) {
        return false;
      }
    }
    long following = numbers.stream().filter(number -> numbers.contains(number - 1)).count();
    return numbers.size() > 1
        && 3 * following >= 2L * (numbers.size() - 1)
        && (numbers.size() >= 5 || Collections.min(numbers) >= 10);
  }
}
