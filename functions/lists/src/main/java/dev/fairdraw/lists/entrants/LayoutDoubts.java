package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Doubts about the header and the columns that the reader chose by itself. */
final class LayoutDoubts {
  private static final Pattern LIKE_A_NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M} .,'’-]++");

  private LayoutDoubts() {}

  static void raise(
      Sheet sheet, Layout layout, List<Entry> entries, Choices choices, Remarks remarks) {
    Row header = layout.header();
    List<Row> below = header == null ? List.of() : Layout.below(sheet, layout.separator(), header);
    if (header != null && !choices.has(Choice.NAME_COLUMN)) {
      if (!choices.has(Choice.HEADER_LINE)
          && sheet.headerLine() == null
          && header.filled().size() == 1
          && !Heading.isSure(header.filled().get(0))) {
        remarks.doubt(
            new Doubt(
                header.quoted(layout.separator())
                    + " on line "
                    + header.line()
                    + " was taken for a heading.",
                "enter it",
                Choice.HEADER_LINE,
                "none"));
      }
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

  /**
   * A column of different words under an unknown heading, where only an id or an address was known.
   */
  private static Optional<Integer> betterNames(Layout layout, Row header, List<Row> rows) {
    Heading used = Heading.of(header.cell(layout.names().get(0)));
    if (used != Heading.NUMBER && used != Heading.ADDRESS && used != Heading.EMAIL) {
      return Optional.empty();
    }
    return new HeaderRow(layout.separator(), header)
        .columns(Heading.OTHER).stream()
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
