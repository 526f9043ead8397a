package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Goes through a sheet's rows once, and reports each one that it leaves out. */
final class Entries {
  private static final int MOST_ROWS = 500_000;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub)?totals?\\b.*|sum|summe|gesamt|somme|totale)?:?");

  private final Sheet sheet;
  private final Layout layout;
  private final Choices choices;
  private final Remarks remarks;
  private final @Nullable Integer identity;
  private final List<String> headings;
  private final Only only;
  private final Statuses statuses;
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> hidden = new ArrayList<>();
  private final Map<Integer, List<String>> nameless = new LinkedHashMap<>();
  private final List<String> blank = new ArrayList<>();
  private final List<String> swallowing = new ArrayList<>();
  private final List<Integer> aboutPeople;
  private int withoutTickets;

  private Entries(Sheet sheet, Layout layout, Choices choices, Remarks remarks) {
    this.sheet = sheet;
    this.layout = layout;
    this.choices = choices;
    this.remarks = remarks;
    identity = layout.identity();
    headings = layout.header() == null ? List.of() : layout.header().filled();
    Row header = layout.header();
    aboutPeople =
        header == null
            ? List.of()
            : header.filledColumns().stream()
                .filter(column -> Heading.of(header.cell(column)).namesPeople())
                .toList();
    only = new Only(layout, choices);
    statuses = new Statuses(layout, only.columns());
  }

  static List<Entry> read(Sheet sheet, Layout layout, Choices choices, Remarks remarks) {
    var reader = new Entries(sheet, layout, choices, remarks);
    sheet.forEach(layout.separator(), reader::see);
    reader.only.requireEachValueWasSeen();
    reader.leaveOutTotal();
    reader.raiseDoubts();
    return reader.entries;
  }

  private void see(Row row) {
    requireRoom(0);
    Row header = layout.header();
    if (header != null && row.line() < header.line()) {
      remarks.leftOut(
          "", row.line(), "above the header: " + Row.quoted(String.join(" ", row.filled())));
    } else if (header != null && row.filled().equals(headings)) {
      if (row.line() != header.line()) {
        remarks.leftOut("", row.line(), "which repeats the header");
      }
    } else if (row.isHidden() && choices.has(Choice.SKIP_HIDDEN)) {
      remarks.leftOut(layout.name(row), row.line(), "which is hidden");
    } else {
      Entry.requireWhole(row, layout);
      String unwanted = only.against(row);
      if (unwanted == null) {
        see(row, Entry.read(row, layout, identity, choices));
      } else {
        remarks.leftOut(layout.name(row), row.line(), unwanted);
      }
    }
  }

  private void see(Row row, Entry entry) {
    boolean noName = entry.name().isEmpty();
    if (entry.amount().isZero() || (noName && layout.tickets() == null)) {
      leaveOut(row, entry);
      return;
    }
    statuses.see(row);
    if (sheet.isText() && row.cells().stream().anyMatch(this::holdsRows)) {
      swallowing.add(Long.toString(row.line()));
    }
    if (row.isHidden()) {
      hidden.add(Row.quoted(entry.name()));
    }
    Range range = choices.has(Choice.EXPAND_RANGES) ? Range.in(entry.name()) : null;
    if (range == null) {
      entries.add(entry);
    } else {
      requireRoom(range.size());
      range.numbers().forEach(number -> entries.add(new Entry(number, entry.amount(), "")));
    }
  }

  private void leaveOut(Row row, Entry entry) {
    Row header = layout.header();
    if (header != null && sheet.isText() && !choices.has(Choice.HEADER_LINE)) {
      Titles.requireNoBareName(row, header, layout.separator());
    }
    boolean noName = entry.name().isEmpty();
    remarks.leftOut(
        entry.name(), row.line(), noName ? "with no name and no tickets" : "with no tickets");
    withoutTickets += noName ? 0 : 1;
    if (noName && layout.tickets() == null) {
      aboutPeople.stream()
          .filter(column -> !row.cell(column).isEmpty())
          .findFirst()
          .ifPresent(
              column ->
                  nameless
                      .computeIfAbsent(column, lines -> new ArrayList<>())
                      .add(Long.toString(row.line())));
    } else if (!noName
        && entry.amount().text().isEmpty()
        && (!sheet.isText() || row.cells().size() > 1)) {
      blank.add(Row.quoted(entry.name()));
    }
  }

  /** Two stray quotes make one cell of all the lines between them. */
  private boolean holdsRows(String cell) {
    return cell.indexOf('\n') >= 0
        && cell.lines()
            .skip(1)
            .allMatch(
                line ->
                    line.chars().filter(c -> c == layout.separator()).count()
                        == layout.width() - 1);
  }

  private void requireRoom(long more) {
    if (entries.size() + remarks.notes().size() + more > MOST_ROWS) {
      throw new ListException(
          "The file has over 500,000 rows. Give one row for each entrant, with a column of"
              + " tickets.");
    }
  }

  // A sheet's last row often adds up the rest, and as an entrant would hold half of all tickets.
  private void leaveOutTotal() {
    if (entries.size() < 2 || !TOTAL.matcher(entries.get(entries.size() - 1).name()).matches()) {
      return;
    }
    Function<Amount, BigDecimal> value =
        Amount.settle(entries.stream().map(Entry::amount).toList());
    Entry last = entries.remove(entries.size() - 1);
    BigDecimal sum =
        entries.stream().map(Entry::amount).map(value).reduce(BigDecimal.ZERO, BigDecimal::add);
    if (layout.tickets() != null && sum.compareTo(value.apply(last.amount())) == 0) {
      remarks.leftOut("", last.line(), "which is the total of the rows above it");
    } else {
      entries.add(last);
    }
  }

  static boolean mayBeATotal(String name) {
    return name.length() < 40 && TOTAL.matcher(name).matches();
  }

  private void raiseDoubts() {
    statuses.doubts().forEach(remarks::doubt);
    if (!hidden.isEmpty()) {
      remarks.doubt(
          new Doubt(
              "The sheet hides the rows of "
                  + Doubt.some(hidden)
                  + ", which are entered all the same.",
              "leave them out",
              Choice.SKIP_HIDDEN));
    }
    if (!swallowing.isEmpty()) {
      remarks.doubt(
          new Doubt(
              "A cell in quotes holds what look like whole rows, from line "
                  + Doubt.some(swallowing)
                  + ".",
              "enter those rows, remove the quotes there",
              Choices.NONE));
    }
    nameless.forEach(
        (column, lines) ->
            remarks.doubt(
                new Doubt(
                    "Somebody with no name is left out, on line " + Doubt.some(lines) + ".",
                    "take the names from " + layout.called(column),
                    Choice.NAME_COLUMN,
                    layout.option(column))));
    Integer tickets = layout.tickets();
    Row header = layout.header();
    if (tickets == null || header == null || choices.has(Choice.TICKETS_COLUMN)) {
      return;
    }
    boolean decides = withoutTickets > 0 || !choices.has(Choice.ONE_EACH);
    if ((decides && Heading.isWeakForTickets(header.cell(tickets)))
        || withoutTickets > entries.size()) {
      remarks.doubt(
          new Doubt(
              "The column "
                  + layout.called(tickets)
                  + " was taken for tickets"
                  + (withoutTickets == 0
                      ? "."
                      : ", which leaves out " + withoutTickets + " with none."),
              "give each row one ticket",
              Choice.TICKETS_COLUMN,
              "none"));
    } else if (!blank.isEmpty()) {
      remarks.doubt(
          new Doubt(
              "Nothing stands under "
                  + layout.called(tickets)
                  + " for "
                  + Doubt.some(blank)
                  + ", so they are left out.",
              "confirm that",
              Choice.TICKETS_COLUMN,
              layout.option(tickets)));
    }
  }
}
