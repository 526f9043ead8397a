package dev.fairdraw.lists.entrants;

import dev.fairdraw.core.Limits;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.names.Names;
import dev.fairdraw.lists.tables.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows that {@code --only} lets in. */
final class Only {
  private final Layout layout;
  private final Map<Integer, Set<String>> wanted = new LinkedHashMap<>();
  private final Map<Integer, Set<String>> seen = new HashMap<>();

  Only(Layout layout, Choices choices) {
    this.layout = layout;
    for (String given : choices.all(Choice.ONLY)) {
      String[] parts = given.split("=", 2);
      if (parts.length < 2) {
        throw new ListException(
            "--only needs COLUMN=VALUE, such as status=approved, and got "
                + Row.quoted(given)
                + ".");
      }
      wanted
          .computeIfAbsent(
              layout.column(Choice.ONLY, Limits.trim(parts[0])), column -> new LinkedHashSet<>())
          .add(Names.person(parts[1]));
    }
  }

  Set<Integer> columns() {
    return wanted.keySet();
  }

  /** Why the row is left out, or null if it is not. */
  @Nullable String against(Row row) {
    String why = null;
    for (Map.Entry<Integer, Set<String>> each : wanted.entrySet()) {
      String value = Names.person(row.cell(each.getKey()));
      seen.computeIfAbsent(each.getKey(), column -> new LinkedHashSet<>()).add(value);
      if (why == null && !each.getValue().contains(value)) {
        why =
            "with "
                + Row.quoted(row.cell(each.getKey()))
                + " under "
                + layout.called(each.getKey());
      }
    }
    return why;
  }

  /** A misspelt value would otherwise leave its people out. */
  void requireEachValueWasSeen() {
    wanted.forEach(
        (column, values) -> {
          Set<String> there = seen.getOrDefault(column, Set.of());
          for (String value : values) {
            if (!there.contains(value)) {
              throw new ListException(
                  "--only fits no row: nobody has "
                      + Row.quoted(value)
                      + " under "
                      + layout.called(column)
                      + ", which holds "
                      + Doubt.some(there.stream().map(Row::quoted).toList())
                      + ".");
            }
          }
        });
  }
}
