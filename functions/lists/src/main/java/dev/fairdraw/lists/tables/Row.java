package dev.fairdraw.lists.tables;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One row of a file. White space around each cell is dropped.
 *
 * @param line where it starts, from 1
 * @param numbers the columns that the file itself types as numbers, so that a point in one is a
 *     decimal point
 * @param isHidden whether a workbook hides it, as a filter does
 */
public record Row(long line, List<String> cells, Set<Integer> numbers, boolean isHidden) {
  Row(long line, List<String> cells) {
    this(line, cells, Set.of(), false);
  }

  /** Empty for a column past the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  public List<Integer> filledColumns() {
    return IntStream.range(0, cells.size())
        .filter(column -> !cells.get(column).isEmpty())
        .boxed()
        .toList();
  }

  /** Some of its cells for a message, as a choice. */
  public String listed(List<Integer> columns) {
    return columns.stream().limit(20).map(column -> quoted(cell(column))).collect(joining(" or "));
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
