package dev.fairdraw.lists.entrants;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Sheet;
import java.util.List;

/**
 * A list that has yet to be read, and how to read it.
 *
 * @param excluded lists of people to leave out, or raffles' rounds whose winners to leave out
 */
@SuppressWarnings("ArrayRecordComponent")
public record ListFile(byte[] bytes, Choices choices, List<byte[]> excluded) {
  /** Throws a {@link ListException} that says what to change, and on which line. */
  public EntrantList read() {
    Sheet sheet = choices.open(bytes);
    return read(sheet, Layouts.of(sheet, choices));
  }

  /** A list with the top of its file. */
  public record Shown(EntrantList list, Preview preview) {}

  /** As {@link #read()}. The file is opened once for both. */
  public Shown readWithPreview() {
    Sheet sheet = choices.open(bytes);
    Layout layout = Layouts.of(sheet, choices);
    return new Shown(read(sheet, layout), Preview.of(sheet, layout, true));
  }

  private EntrantList read(Sheet sheet, Layout layout) {
    var remarks = new Remarks();
    sheet.notes().forEach(remarks::note);
    layout.notes().forEach(remarks::note);

    List<Entry> entries =
        Exclusions.from(
            Entries.read(sheet, layout, choices, remarks), excluded, layout, choices, remarks);
    if (entries.isEmpty()) {
      throw new ListException(
          "The file has no entrant with a ticket"
              + (excluded.isEmpty() ? "." : " who is not excluded."));
    }
    Entrants entrants = Tickets.of(People.among(entries, choices, remarks), choices, remarks);
    LayoutDoubts.raise(sheet, layout, entries, choices, remarks);
    NameDoubts.raise(entrants.names(), layout, choices, remarks);
    return new EntrantList(entrants, remarks.notes(), remarks.doubts(), layout.nameHeadings());
  }
}
