package dev.fairdraw.lists.entrants;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.names.Names;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * An organiser's file, read.
 *
 * @param notes how it was read, and all that was merged, scaled or left out
 * @param headings those of the columns that the names came from
 */
public record EntrantList(Entrants entrants, List<String> notes, List<String> headings) {
  private static final int MOST_ROWS = 500_000;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub)?totals?\\b.*|sum|summe|gesamt|somme|totale)?:?");

  /** Throws a {@link ListException} that says what to change, and on which line. */
  public static EntrantList read(byte[] file, Choices choices) {
    Sheet sheet = Sheet.of(file, choices.one(Choice.SEPARATOR), choices.one(Choice.SHEET));
    List<Row> top = sheet.top('\t', 50);
    if (sheet.headerLine() != null
        && top.size() > 1
        && top.stream().allMatch(row -> row.cells().size() == 1 && Heading.isSure(row.cell(0)))) {
      throw new ListException("The file has headings, and no entrant under them.");
    }
    Layout layout = Layout.of(sheet, choices);
    List<String> notes = new ArrayList<>(sheet.notes());
    notes.addAll(layout.notes());
    List<Entry> entries = entries(sheet, layout, choices, notes);
    Function<Amount, BigDecimal> value =
        choices.has(Choice.ONE_EACH)
            ? amount -> BigDecimal.ONE
            : Amount.settle(entries.stream().map(Entry::amount).toList());
    if (entries.size() > 1 && TOTAL.matcher(entries.get(entries.size() - 1).name()).matches()) {
      leaveOutTotal(entries, layout, notes);
    }
    if (entries.isEmpty()) {
      throw new ListException("The file has no entrant with a ticket.");
    }
    return new EntrantList(merged(entries, value, choices, notes), notes, layout.nameHeadings());
  }

  private static List<Entry> entries(
      Sheet sheet, Layout layout, Choices choices, List<String> notes) {
    List<Entry> entries = new ArrayList<>();
    Row header = layout.header();
    sheet.forEach(
        layout.separator(),
        row -> {
          if (entries.size() + notes.size() > MOST_ROWS) {
            throw new ListException(
                "The file has over 500,000 rows. Give one row for each entrant, with a column of"
                    + " tickets.");
          }
          if (header != null && row.line() < header.line()) {
            notes.add(
                "Left out line "
                    + row.line()
                    + ", above the header: "
                    + Row.quoted(String.join(" ", row.filled()))
                    + ".");
          } else if (header != null && row.filled().equals(header.filled())) {
            if (row.line() != header.line()) {
              notes.add("Left out line " + row.line() + ", which repeats the header.");
            }
          } else {
            Entry entry = Entry.read(row, layout, choices);
            if (header != null
                && sheet.isText()
                && !choices.has(Choice.HEADER_LINE)
                && (entry.amount().isZero() || entry.name().isEmpty())) {
              Titles.requireNoBareName(row, header, layout.separator());
            }
            if (entry.name().isEmpty() && (layout.tickets() == null || entry.amount().isZero())) {
              notes.add("Left out line " + row.line() + ", with no name and no tickets.");
            } else if (entry.amount().isZero()) {
              notes.add(
                  "Left out "
                      + Row.quoted(entry.name())
                      + " on line "
                      + row.line()
                      + ", with no tickets.");
            } else {
              entries.add(entry);
            }
          }
        });
    return entries;
  }

  // A sheet's last row often adds up the rest, and as an entrant would hold half of all tickets.
  private static void leaveOutTotal(List<Entry> entries, Layout layout, List<String> notes) {
    Function<Amount, BigDecimal> value =
        Amount.settle(entries.stream().map(Entry::amount).toList());
    Entry last = entries.remove(entries.size() - 1);
    BigDecimal sum =
        entries.stream().map(Entry::amount).map(value).reduce(BigDecimal.ZERO, BigDecimal::add);
    if (layout.tickets() != null && sum.compareTo(value.apply(last.amount())) == 0) {
      notes.add("Left out line " + last.line() + ", which is the total of the rows above it.");
    } else {
      entries.add(last);
      notes.add(
          "Kept "
              + Row.quoted(last.name())
              + " on line "
              + last.line()
              + " as an entrant. If it is a total, delete that line.");
    }
  }

  private static Entrants merged(
      List<Entry> entries,
      Function<Amount, BigDecimal> value,
      Choices choices,
      List<String> notes) {
    boolean oneEach = choices.has(Choice.ONE_EACH);
    Map<String, List<Entry>> people = new LinkedHashMap<>();
    for (Entry entry : entries) {
      entry.requireName();
      people
          .computeIfAbsent(
              choices.has(Choice.EXACT_NAMES)
                  ? Names.exactPerson(entry.name())
                  : Names.person(entry.name()),
              person -> new ArrayList<>(1))
          .add(entry);
      if (people.size() > Entrants.MOST) {
        throw new ListException(
            "The file has over 100,000 entrants, from line "
                + entry.line()
                + ". A raffle cannot have more.");
      }
    }
    int places =
        Math.max(
            0,
            entries.stream()
                .mapToInt(entry -> value.apply(entry.amount()).scale())
                .max()
                .orElse(0));
    if (places > 0) {
      notes.add(
          "Scaled every amount by 10^"
              + places
              + " to make whole tickets, which changes nobody's chance.");
    }
    if (oneEach) {
      notes.add("Gave each entrant one ticket.");
    }
    List<String> names = new ArrayList<>();
    List<BigInteger> tickets = new ArrayList<>();
    for (List<Entry> rows : people.values()) {
      Entry first = rows.get(0);
      BigInteger held =
          oneEach
              ? BigInteger.ONE
              : rows.stream()
                  .map(row -> value.apply(row.amount()))
                  .reduce(BigDecimal.ZERO, BigDecimal::add)
                  .movePointRight(places)
                  .toBigIntegerExact();
      if (!Entrants.isTickets(held)) {
        throw new ListException(
            "The amount "
                + Row.quoted(first.amount().text())
                + " on line "
                + first.line()
                + " makes over 30 digits of tickets"
                + (places > 0
                    ? ", once all are scaled by 10^"
                        + places
                        + ". Round the amounts to fewer decimals."
                    : ". Count in a larger unit."));
      }
      if (rows.size() > 1) {
        notes.add(
            "Merged "
                + rows.stream()
                    .map(Entry::name)
                    .distinct()
                    .map(Row::quoted)
                    .collect(joining(" and "))
                + " on lines "
                + rows.stream().map(row -> String.valueOf(row.line())).collect(joining(", "))
                + " into one entrant.");
      }
      names.add(first.name());
      tickets.add(held);
    }
    return new Entrants(names, tickets);
  }
}
