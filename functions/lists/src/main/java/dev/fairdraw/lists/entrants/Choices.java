package dev.fairdraw.lists.entrants;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the organiser settled on the command line. A column is given by its heading, or its number
 * from 1.
 *
 * @param nameColumns several are joined with a space
 * @param ticketsColumn {@code none} for one ticket a row
 * @param oneEach one ticket a person, however often they appear
 */
public record Choices(List<String> nameColumns, @Nullable String ticketsColumn, boolean oneEach) {
  public static final Choices NONE = new Choices(List.of(), null, false);
}
