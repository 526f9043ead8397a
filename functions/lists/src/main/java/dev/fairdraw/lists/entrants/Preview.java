package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.names.Names;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The top of a file as a table, for a person to pick its columns from. Columns count from 1.
 *
 * @param headings empty texts if there is no header
 * @param values for each column, its different values if they are few enough to filter by
 * @param names empty if the reader could not choose
 */
public record Preview(
    List<String> headings,
    List<List<String>> rows,
    List<List<String>> values,
    List<Integer> names,
    @Nullable Integer tickets,
    List<String> sheets) {
  private static final int ROWS = 5;
  private static final int SAMPLE = 2000;
  private static final int MOST_COLUMNS = 100;
  private static final int MOST_VALUES = 12;
  private static final int LONGEST = 80;

  /** For a file that was refused. Empty if it is not even a table. */
  public static Optional<Preview> of(byte[] file, Choices choices) {
    try {
      Sheet sheet = choices.open(file);
      try {
        return Optional.of(of(sheet, Layouts.of(sheet, choices), true));
      } catch (ListException undecided) {
        Choices any = choices.with(Choice.NAME_COLUMN, "1").with(Choice.TICKETS_COLUMN, "none");
        return Optional.of(of(sheet, Layouts.of(sheet, any), false));
      }
    } catch (ListException unreadable) {
      return Optional.empty();
    }
  }

  static Preview of(Sheet sheet, Layout layout, boolean decided) {
    Row header = layout.header();
    List<Row> rows =
        sheet.top(layout.separator(), SAMPLE).stream()
            .filter(row -> header == null || row.line() > header.line())
            .toList();
    List<Integer> columns =
        IntStream.range(0, Math.min(layout.width(), MOST_COLUMNS)).boxed().toList();
    Integer tickets = layout.tickets();
    return new Preview(
        columns.stream().map(column -> header == null ? "" : cut(header.cell(column))).toList(),
        rows.stream()
            .limit(ROWS)
            .map(row -> columns.stream().map(column -> cut(row.cell(column))).toList())
            .toList(),
        values(sheet, layout, rows, columns),
        decided ? layout.names().stream().map(column -> column + 1).toList() : List.of(),
        tickets == null ? null : tickets + 1,
        sheet.sheets());
  }

  // A filter keeps only the values that it offers, so they must be the whole file's.
  private static List<List<String>> values(
      Sheet sheet, Layout layout, List<Row> sample, List<Integer> columns) {
    Map<Integer, Map<String, String>> few = new HashMap<>();
    columns.stream()
        .filter(column -> !layout.names().contains(column) && !column.equals(layout.tickets()))
        .forEach(column -> few.put(column, new LinkedHashMap<>()));
    sample.forEach(row -> see(row, few));
    if (!few.isEmpty() && !sample.isEmpty()) {
      sheet.forEach(
          layout.separator(),
          row -> {
            if (row.line() > sample.get(sample.size() - 1).line()) {
              see(row, few);
            }
          });
    }
    return columns.stream()
        .map(column -> List.copyOf(few.getOrDefault(column, Map.of()).values()))
        .toList();
  }

  private static void see(Row row, Map<Integer, Map<String, String>> few) {
    few.forEach(
        (column, values) -> values.putIfAbsent(Names.person(row.cell(column)), row.cell(column)));
    few.entrySet()
        .removeIf(
            each ->
                each.getValue().size() > MOST_VALUES || row.cell(each.getKey()).length() > LONGEST);
  }

  private static String cut(String cell) {
    return cell.codePointCount(0, cell.length()) > LONGEST
        ? cell.substring(0, cell.offsetByCodePoints(0, LONGEST)) + "…"
        : cell;
  }
}
