package dev.fairdraw.lists.tables;

import java.util.List;

/**
 * One row of a file. White space around each cell is dropped.
 *
 * @param line where it starts, from 1
 */
public record Row(long line, List<String> cells) {
  /** Empty for a column past the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** The row for a message. */
  public String quoted(char separator) {
    return quoted(String.join(separator == '\t' ? " " : String.valueOf(separator), filled()));
  }

  /** A cell for a message: in quotes, and cut short if it is long. */
  public static String quoted(String cell) {
    return "\"" + (cell.length() > 80 ? cell.substring(0, 77) + "..." : cell) + "\"";
  }
}
