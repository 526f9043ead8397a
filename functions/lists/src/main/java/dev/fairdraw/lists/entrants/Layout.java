package dev.fairdraw.lists.entrants;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a file has its names and its tickets. Columns are counted from 0.
 *
 * @param header null if the first row is an entrant
 * @param tickets null for one ticket a row
 * @param width how many columns a row may fill
 */
record Layout(
    char separator,
    @Nullable Row header,
    List<Integer> names,
    @Nullable Integer tickets,
    int width) {
  /** The headings of the columns that hold the names; none without a header. */
  List<String> nameHeadings() {
    return header == null ? List.of() : names.stream().map(header::cell).toList();
  }

  /** How the file was read, for the organiser to check. */
  List<String> notes() {
    if (separator == Sheet.NONE) {
      return List.of(
          "Each line is one name"
              + (header == null
                  ? "."
                  : ", under the heading "
                      + Row.quoted(header.cell(0))
                      + " on line "
                      + header.line()
                      + "."));
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        (header == null ? "There is no header. " : "The header is on line " + header.line() + ". ")
            + "Names are from "
            + names.stream().map(this::called).collect(joining(" and "))
            + (tickets == null
                ? ", with one ticket a row."
                : ", and tickets from " + called(tickets) + "."));
    List<String> unused =
        IntStream.range(0, width)
            .filter(
                column ->
                    !names.contains(column)
                        && !Objects.equals(tickets, column)
                        && (header == null || !header.cell(column).isEmpty()))
            .mapToObj(this::called)
            .toList();
    if (!unused.isEmpty()) {
      notes.add(
          "Not used, and not published: "
              + String.join(", ", unused)
              + "."
              + (tickets == null ? " If one holds the tickets, give --tickets-column." : ""));
    }
    return notes;
  }

  /** The column that an option names. */
  int column(Choice option, String chosen) {
    return column(
        option.toString(),
        chosen,
        header == null ? new Row(0, List.of(), Set.of(), false) : header,
        width);
  }

  static int column(String option, String chosen, Row top, int width) {
    if (chosen.matches("[1-9][0-9]{0,2}") && Integer.parseInt(chosen) <= width) {
      return Integer.parseInt(chosen) - 1;
    }
    List<Integer> found =
        top.filledColumns().stream()
            .filter(column -> HeaderRow.matches(top.cell(column), chosen))
            .toList();
    if (found.size() != 1) {
      throw new ListException(
          option
              + " "
              + Row.quoted(chosen)
              + " fits "
              + (found.isEmpty() ? "no column" : "several columns")
              + ". Give "
              + (top.filled().isEmpty()
                  ? ""
                  : "one of " + top.listed(top.filledColumns()) + ", or ")
              + "its number from 1.");
    }
    return found.get(0);
  }

  /** A row's name as the file has it. */
  String name(Row row) {
    return names.size() == 1
        ? row.cell(names.get(0))
        : names.stream().map(row::cell).filter(cell -> !cell.isEmpty()).collect(joining(" "));
  }

  /**
   * The column that tells namesakes apart: the first of e-mail addresses, or else of people's ids.
   */
  @Nullable Integer identity() {
    return header == null
        ? null
        : Stream.concat(
                new HeaderRow(separator, header).columns(Heading.EMAIL).stream(),
                header.filledColumns().stream()
                    .filter(column -> Heading.isPersonsId(header.cell(column))))
            .findFirst()
            .orElse(null);
  }

  /** A column as an option names it: by its heading if that is safe, else by its number. */
  String option(int column) {
    String heading = header == null ? "" : header.cell(column);
    boolean safe =
        header != null
            && heading.matches("(?i)(?!none$)[^=\\d\\p{C}-][^=\\p{C}]{0,79}")
            && header.cells().stream().filter(cell -> HeaderRow.matches(cell, heading)).count()
                == 1;
    return safe ? heading : Integer.toString(column + 1);
  }

  /** A column as a message names it. */
  String called(int column) {
    return header == null || header.cell(column).isEmpty()
        ? "column " + (column + 1)
        : Row.quoted(header.cell(column));
  }
}
