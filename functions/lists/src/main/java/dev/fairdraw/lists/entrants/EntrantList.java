package dev.fairdraw.lists.entrants;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Sheet;
import java.util.List;

/**
 * An organiser's file, read.
 *
 * @param notes how it was read, and all that was merged, scaled or left out
 * @param doubts what may have been read wrongly; none for a clean list
 * @param headings those of the columns that the names came from
 */
public record EntrantList(
    Entrants entrants, List<String> notes, List<Doubt> doubts, List<String> headings) {
  public static EntrantList read(byte[] file, Choices choices) {
    return read(file, choices, List.of());
  }

  /**
   * Throws a {@link ListException} that says what to change, and on which line.
   *
   * @param excluded lists of people to leave out, or raffles' rounds whose winners to leave out
   */
  public static EntrantList read(byte[] file, Choices choices, List<byte[]> excluded) {
    Sheet sheet = choices.open(file);
    Layout layout = Layout.of(sheet, choices);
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
