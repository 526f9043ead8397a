package dev.fairdraw.lists.entrants;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row of headings in a file, and the separator under which it is one. */
record HeaderRow(char separator, Row row) {
  /** Room for a title, and for a few lines about the export. */
  private static final int MOST_ROWS_ABOVE = 20;

  private static final int MOST_PLAIN_LINES_ABOVE = 3;

  /** The line that was chosen, or else a guess that leaves out nobody. */
  static Optional<HeaderRow> of(Sheet sheet, Choices choices) {
    String chosen =
        choices.has(Choice.HEADER_LINE) ? choices.one(Choice.HEADER_LINE) : sheet.headerLine();
    if (chosen != null) {
      return chosen.equalsIgnoreCase("none")
          ? Optional.empty()
          : Optional.of(at(sheet, chosen, choices));
    }
    Optional<HeaderRow> found = find(sheet, choices);
    found.ifPresent(
        header ->
            Titles.requireTitles(
                sheet.top(header.separator, MOST_ROWS_ABOVE).stream()
                    .filter(row -> row.line() < header.row.line())
                    .toList(),
                header.row,
                header.separator,
                sheet.isText()));
    return found;
  }

  private static HeaderRow at(Sheet sheet, String chosen, Choices choices) {
    if (!chosen.matches("[1-9][0-9]{0,2}")) {
      throw new ListException("--header-line must be a line's number from 1 to 999, or none.");
    }
    int line = Integer.parseInt(chosen);
    return separators(sheet).stream()
        .flatMap(
            separator ->
                sheet.top(separator, line).stream()
                    .filter(row -> row.line() == line && splits(sheet, separator, row))
                    .map(row -> new HeaderRow(separator, row)))
        .max(Comparator.comparingInt(header -> score(header.row, List.of(), choices)))
        .orElseThrow(
            () ->
                new ListException("--header-line " + line + " is an empty line, or past the end."));
  }

  private static List<Character> separators(Sheet sheet) {
    List<Character> separators = new ArrayList<>(sheet.separators());
    if (!sheet.declaresSeparator()) {
      separators.add(Sheet.NONE);
    }
    return separators;
  }

  private static boolean splits(Sheet sheet, char separator, Row row) {
    return separator == Sheet.NONE || sheet.declaresSeparator() || row.cells().size() > 1;
  }

  /** Of the rows near the top, the first that names the most of what is wanted. */
  private static Optional<HeaderRow> find(Sheet sheet, Choices choices) {
    HeaderRow best = null;
    int bestScore = 0;
    for (char separator : separators(sheet)) {
      List<Row> top =
          sheet.top(
              separator, 1 + (separator == Sheet.NONE ? MOST_PLAIN_LINES_ABOVE : MOST_ROWS_ABOVE));
      for (int i = 0; i < top.size(); i++) {
        Row row = top.get(i);
        int score =
            splits(sheet, separator, row) && !isTitle(top, i)
                ? score(row, top.subList(0, i), choices)
                : 0;
        if (score > bestScore
            || (best != null && score == bestScore && row.line() < best.row.line())) {
          best = new HeaderRow(separator, row);
          bestScore = score;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** "Entrants" above "Name" is a title, though alone it would be the header. */
  private static boolean isTitle(List<Row> top, int i) {
    return top.get(i).filled().size() == 1
        && i + 1 < top.size()
        && top.get(i + 1).filled().stream().allMatch(Heading::isSure);
  }

  private static int score(Row row, List<Row> above, Choices choices) {
    List<String> cells = row.filled();
    long chosen =
        Stream.concat(
                choices.all(Choice.NAME_COLUMN).stream(),
                Stream.ofNullable(choices.one(Choice.TICKETS_COLUMN)))
            .filter(
                column ->
                    !Amount.isNumber(column)
                        && cells.stream().anyMatch(cell -> matches(cell, column)))
            .count();
    Set<Heading> known = cells.stream().map(Heading::of).collect(Collectors.toSet());
    if (chosen == 0 && !isHeader(row, above)) {
      return 0;
    }
    boolean hasNames = known.stream().anyMatch(Heading::namesPeople);
    return 8 * (int) chosen
        + (hasNames ? 4 : 0)
        + (known.contains(Heading.TICKETS) ? 2 : 0)
        + (cells.size() > 1 ? 1 : 0);
  }

  // Whatever stands above a header is left out, so an entrant must not be mistaken for one.
  private static boolean isHeader(Row row, List<Row> above) {
    List<String> cells = row.filled();
    long known = cells.stream().filter(cell -> Heading.of(cell) != Heading.OTHER).count();
    boolean setApart =
        above.stream().allMatch(title -> title.filled().size() < cells.size())
            || (above.size() == 1 && above.get(0).line() < row.line() - 1);
    boolean hasData = cells.stream().anyMatch(cell -> Amount.isNumber(cell) || cell.contains("@"));
    return known > 1
        || cells.stream().anyMatch(Heading::isSure)
        || (known == 1
            && setApart
            && !hasData
            && (cells.size() > 1 || Heading.canStandAlone(cells.get(0))));
  }

  static boolean matches(String heading, String chosen) {
    return Entrants.folded(heading).equals(Entrants.folded(chosen));
  }

  List<Integer> columns(Heading wanted) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> !row.cell(column).isEmpty() && Heading.of(row.cell(column)) == wanted)
        .boxed()
        .toList();
  }
}
