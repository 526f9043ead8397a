package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.ListException;
import java.util.Iterator;
import java.util.List;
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
  private final @Nullable Integer tickets;

  private NameColumns(HeaderRow header, @Nullable Integer tickets) {
    this.header = header;
    this.tickets = tickets;
  }

  /** Refuses if there are two equally good answers. */
  static List<Integer> in(HeaderRow header, @Nullable Integer tickets) {
    return new NameColumns(header, tickets).best();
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
        .filter(column -> !column.equals(tickets))
        .sorted()
        .toList();
  }
}
