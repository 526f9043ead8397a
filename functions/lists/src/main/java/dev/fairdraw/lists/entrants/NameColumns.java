package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Row;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a header that hold the entrants' names. */
final class NameColumns {
  // After a name, in whole or in parts.
  private static final List<List<Heading>> OTHERWISE =
      List.of(
          List.of(Heading.ROLE),
          List.of(Heading.ADDRESS, Heading.EMAIL),
          List.of(Heading.NUMBER),
          List.of(Heading.PHONE),
          List.of(Heading.OTHER),
          List.of(Heading.values()));

  private final HeaderRow header;
  private final Predicate<Integer> usable;

  private NameColumns(HeaderRow header, Predicate<Integer> usable) {
    this.header = header;
    this.usable = usable;
  }

  /** Refuses if there are two equally good answers. {@code rows} are the first below the header. */
  static List<Integer> in(HeaderRow header, @Nullable Integer tickets, List<Row> rows) {
    Predicate<Integer> free = column -> !column.equals(tickets);
    // An anonymous form has an empty "Name", and a shop's is its order's number.
    Predicate<Integer> filled =
        free.and(
            column ->
                !isAName(header, column)
                    || rows.isEmpty()
                    || !rows.stream().allMatch(row -> row.cell(column).matches("|#[0-9]+")));
    Predicate<Integer> primary =
        filled.and(column -> !Heading.isSecondary(header.row().cell(column)));
    boolean hasPrimary =
        header.row().filledColumns().stream()
            .anyMatch(column -> isAName(header, column) && primary.test(column));
    return new NameColumns(header, hasPrimary ? primary : filled).best();
  }

  private static boolean isAName(HeaderRow header, int column) {
    return Heading.of(header.row().cell(column)).compareTo(Heading.LAST_NAME) <= 0;
  }

  private List<Integer> best() {
    List<Integer> whole = columns(List.of(Heading.NAME));
    List<Integer> first = columns(List.of(Heading.FIRST_NAME));
    List<Integer> last = columns(List.of(Heading.LAST_NAME));
    boolean isPlain = whole.size() == 1 && Heading.isWholeName(header.row().cell(whole.get(0)));
    if (first.size() == 1 && last.size() == 1 && (isPlain || whole.isEmpty())) {
      List<Integer> middle = columns(List.of(Heading.MIDDLE_NAME));
      return isPlain ? whole : Stream.of(first, middle, last).flatMap(List::stream).toList();
    }
    // Beside "Vorname" or "Surname", "Name" is the other half.
    if (whole.size() == 1 && first.size() + last.size() == 1 && isHalf(whole.get(0))) {
      return Stream.of(first, whole, last).flatMap(List::stream).toList();
    }
    List<Integer> found = columns(List.of(Heading.NAME, Heading.FIRST_NAME, Heading.LAST_NAME));
    for (Iterator<List<Heading>> next = OTHERWISE.iterator(); found.isEmpty() && next.hasNext(); ) {
      found = columns(next.next());
    }
    if (found.size() != 1) {
      throw new ListException(
          "The names could be in "
              + header.row().listed(found.isEmpty() ? header.row().filledColumns() : found)
              + ". Choose with --name-column, or give it twice to join two columns.");
    }
    return found;
  }

  private boolean isHalf(int column) {
    return header.row().cell(column).matches("(?i)name|nom|nombre|nome|naam|imi[eę]|имя");
  }

  private List<Integer> columns(List<Heading> wanted) {
    return wanted.stream()
        .flatMap(each -> header.columns(each).stream())
        .filter(usable)
        .sorted()
        .toList();
  }
}
