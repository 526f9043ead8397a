package dev.fairdraw.lists.entrants;

import dev.fairdraw.core.Entrants;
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
    return new ListFile(file, choices, List.of()).read();
  }
}
