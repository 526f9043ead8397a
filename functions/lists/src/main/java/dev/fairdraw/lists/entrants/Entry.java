package dev.fairdraw.lists.entrants;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.ListException.Way;
import dev.fairdraw.lists.names.Names;
import dev.fairdraw.lists.tables.Row;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row of a list.
 *
 * @param name as it will be published
 * @param identity an e-mail address or a person's id; empty if the list has none
 */
record Entry(String name, Amount amount, String identity) {
  private static final Pattern ROUNDED = Pattern.compile("[0-9]([.,][0-9]+)?E\\+[0-9]+");
  private static final BigDecimal ONE = BigDecimal.ONE;

  /** Refuses a row whose cells are not under their columns. */
  static void requireWhole(Row row, Layout layout) {
    if (spills(row, layout)) {
      throw refused(
          row.line(),
          "has more columns than the rows above it, in "
              + Row.quoted(String.join(String.valueOf(layout.separator()), row.cells()))
              + ". Put quotes around a name or an amount that holds the separator");
    }
    Integer tickets = layout.tickets();
    // Only a header makes it sure that the file is a table, and so that this row has no tickets.
    if (layout.header() == null && tickets != null && tickets >= row.cells().size()) {
      throw refused(
          row.line(),
          "has no amount beside "
              + Row.quoted(row.cell(0))
              + ", as other lines do. If each line is one name, give --separator none",
          Way.WHOLE_LINES);
    }
  }

  static Entry read(Row row, Layout layout, @Nullable Integer identity, Choices choices) {
    Integer tickets = layout.tickets();
    String name = layout.name(row);
    return new Entry(
        choices.has(Choice.EXACT_NAMES)
            ? Normalizer.normalize(name, Normalizer.Form.NFC)
            : Names.plain(name),
        tickets == null
            ? new Amount(row.line(), "1", ONE, ONE)
            : Amount.read(row, tickets, choices.has(Choice.EXPAND_RANGES)),
        identity == null ? "" : row.cell(identity));
  }

  /** Whether a cell has split in two, and pushed the rest past the last heading. */
  private static boolean spills(Row row, Layout layout) {
    int end = layout.width();
    while (layout.header() != null && layout.header().cell(end - 1).isEmpty()) {
      end--;
    }
    return row.cells().size() > layout.width()
        && row.cells().stream().skip(end).anyMatch(cell -> !cell.isEmpty());
  }

  long line() {
    return amount.line();
  }

  /** Refuses a name that may not be published, or that is no longer the one that somebody gave. */
  void requireName() {
    if (name.isEmpty()) {
      throw refused(
          line(), "has no name. Give it one, or choose another column with --name-column");
    }
    if (ROUNDED.matcher(name).matches()) {
      throw refused(
          line(),
          "has the name "
              + Row.quoted(name)
              + ", a long number that a spreadsheet has rounded. Import that column as text");
    }
    if (name.indexOf('\ufffd') >= 0) {
      throw refused(
          line(),
          "has the name "
              + Row.quoted(name)
              + ", which lost a letter when it was saved in the wrong encoding. Export it again as"
              + " UTF-8");
    }
    try {
      Entrants.name("The name " + Row.quoted(name) + " on line " + line(), name);
    } catch (InvalidFieldException e) {
      throw new ListException(requireNonNull(e.getMessage()));
    }
  }

  private static ListException refused(long line, String why, Way... ways) {
    return new ListException("Line " + line + " " + why + ".", ways);
  }
}
