package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.names.Names;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Doubts about the names that would be published. */
final class NameDoubts {
  private static final Pattern ERROR =
      Pattern.compile(
          "#(N/A|(REF|VALUE|DIV/0|NULL|NUM|SPILL|ERROR)!|NAME\\?|UNCALCULATED)|[-:=_*]{3,}|[\\[\\]{}],?");
  private static final Pattern WITH_A_COUNT =
      Pattern.compile(
          "(?i)(\\D: ?| [x×] ?| - | \\()[0-9]{1,4}\\)?$| \\(?[0-9]{1,4} (tickets?|entries)\\)?$");
  private static final Pattern SEVERAL = Pattern.compile(",[^,]*+,|^@\\S++ @");

  private NameDoubts() {}

  static void raise(List<String> names, Layout layout, Choices choices, Remarks remarks) {
    List<String> ranges = quoted(names, name -> Range.in(name) != null);
    if (!ranges.isEmpty()) {
      remarks.doubt(
          new Doubt(
              "A range counts as one entrant: " + Doubt.some(ranges) + ".",
              "enter each of its numbers",
              Choice.EXPAND_RANGES));
    }
    List<String> alike = choices.has(Choice.MERGE_ALIKE) ? List.of() : alike(names);
    if (!alike.isEmpty()) {
      remarks.doubt(
          new Doubt(
              "Names that look alike are different entrants: " + Doubt.some(alike) + ".",
              "merge them",
              Choice.MERGE_ALIKE));
    }
    List<String> nobody =
        quoted(names, name -> ERROR.matcher(name).matches() || Entries.mayBeATotal(name));
    if (!nobody.isEmpty()) {
      remarks.doubt(
          new Doubt(
              "What looks like a total or a spreadsheet's error is entered: "
                  + Doubt.some(nobody)
                  + ".",
              "leave that out, name it in a file for --exclude",
              Choices.NONE));
    }
    if (layout.separator() == Sheet.NONE && !choices.has(Choice.SEPARATOR)) {
      List<String> counted = quoted(names, WITH_A_COUNT.asPredicate());
      if (!counted.isEmpty()) {
        remarks.doubt(
            new Doubt(
                "A number that may be tickets is kept in the name: "
                    + Doubt.some(counted)
                    + ". It counts only if every line ends in a colon and a number.",
                "keep it in the name",
                Choice.SEPARATOR,
                "none"));
      }
      List<String> several = quoted(names, SEVERAL.asPredicate());
      if (!several.isEmpty()) {
        remarks.doubt(
            new Doubt(
                "A line that may hold several names is one entrant: " + Doubt.some(several) + ".",
                "keep it as one",
                Choice.SEPARATOR,
                "none"));
      }
    }
  }

  private static List<String> alike(List<String> names) {
    Map<String, String> first = new HashMap<>(2 * names.size());
    List<String> pairs = new ArrayList<>();
    for (String name : names) {
      String earlier = first.putIfAbsent(Names.look(name), name);
      if (earlier != null) {
        pairs.add(Row.quoted(earlier) + " and " + Row.quoted(name));
      }
    }
    return pairs;
  }

  private static List<String> quoted(List<String> names, Predicate<String> which) {
    return names.stream()
        .filter(which)
        .map(Row::quoted)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
