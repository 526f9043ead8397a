package dev.fairdraw.lists.tables;

import dev.fairdraw.core.Limits;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.lists.ListException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Lists as people type them: all on one line, with bullets, or with {@code :tickets} after each
 * name.
 */
final class ShortForms {
  private static final int MOST_LINES = 500_001;
  private static final Pattern WITH_TICKETS =
      Pattern.compile("([^\\t]*[^\\t:])[:：] ?([0-9][0-9.,]*+)");
  private static final Pattern HEADINGS =
      Pattern.compile("(?i)(\\p{L}+): ?(tickets|entries|weight|amount|count)");
  private static final Pattern TIME =
      Pattern.compile("(?<![\\p{L}0-9_])[0-9]{1,2}:[0-5][0-9]$|T[0-9]{2}:[0-9:.]+$");
  private static final Pattern HANDLE = Pattern.compile("@\\S+|0x\\p{XDigit}{40}");
  private static final Pattern ITEM = Pattern.compile("(?:[0-9]{1,6}[.)]|[-*•–])[ \\t]++(.+)");
  private static final Pattern NUMBER = Pattern.compile("[-+0-9., ]+");

  private ShortForms() {}

  static Optional<Sheet> read(String file) {
    List<Row> lines = new ArrayList<>();
    Iterator<String> all = file.lines().map(Limits::trim).iterator();
    for (long number = 1; all.hasNext() && lines.size() <= MOST_LINES; number++) {
      String line = all.next();
      if (!line.isEmpty() && !Text.isFence(line)) {
        lines.add(new Row(number, List.of(line)));
        if (lines.size() > 1
            && !WITH_TICKETS.matcher(line).matches()
            && !ITEM.matcher(line).matches()) {
          return Optional.empty();
        }
      }
    }
    if (lines.isEmpty() || all.hasNext()) {
      return Optional.empty();
    }
    if (lines.size() > 1 && lines.stream().allMatch(line -> ITEM.matcher(line.cell(0)).matches())) {
      List<Row> names =
          lines.stream()
              .map(
                  line ->
                      new Row(line.line(), List.of(ITEM.matcher(line.cell(0)).replaceFirst("$1"))))
              .toList();
      return withTickets(names)
          .or(
              () ->
                  Optional.of(
                      new Grid(
                          names,
                          false,
                          "Each line's number or bullet is dropped. If those belong to the names,"
                              + " give --separator none.")));
    }
    return (lines.size() == 1 ? oneLine(lines.get(0).cell(0)) : Optional.<Sheet>empty())
        .or(() -> withTickets(lines));
  }

  private static Optional<Sheet> withTickets(List<Row> lines) {
    boolean headed = HEADINGS.matcher(lines.get(0).cell(0)).matches();
    List<Row> rows = new ArrayList<>();
    for (Row line : lines) {
      Matcher parts = (headed && rows.isEmpty() ? HEADINGS : WITH_TICKETS).matcher(line.cell(0));
      if (!parts.matches()) {
        return Optional.empty();
      }
      rows.add(new Row(line.line(), List.of(Limits.trim(parts.group(1)), parts.group(2))));
    }
    return lines.stream().allMatch(line -> TIME.matcher(line.cell(0)).find())
        ? Optional.empty()
        : Optional.of(
            new Grid(
                rows,
                headed,
                "Each line ends in a colon and its tickets. If those belong to the names, give"
                    + " --separator none."));
  }

  private static Optional<Sheet> oneLine(String line) {
    List<String> names = split(line);
    long numbers = names.stream().filter(name -> NUMBER.matcher(name).matches()).count();
    // "Ana,3" is one row of a table.
    if (names.size() < 2 || (numbers > 0 && (numbers < names.size() || numbers < 3))) {
      return Optional.empty();
    }
    List<Row> rows =
        IntStream.range(0, names.size())
            .mapToObj(i -> new Row(i + 1L, List.of(names.get(i))))
            .toList();
    return withTickets(rows)
        .or(
            () ->
                Optional.of(
                    new Grid(
                        rows,
                        false,
                        "The names are all on one line. Each counts as a line of its own.")));
  }

  private static List<String> split(String line) {
    for (char separator : "\t;,|，、".toCharArray()) {
      if (line.indexOf(separator) >= 0) {
        List<String> names = new ArrayList<>();
        try {
          TextSheet.records(line, separator, row -> names.addAll(row.filled()));
          return names;
        } catch (ListException quotesDoNotFit) {
          // Another separator may fit them.
        }
      }
    }
    List<String> words = List.of(line.split(" +", -1));
    return words.stream().allMatch(word -> HANDLE.matcher(word).matches()) ? words : List.of();
  }
}
