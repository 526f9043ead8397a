package dev.fairdraw.cli.audit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An export's rows that were never bets of seeds and a nonce. They get one line for all. */
final class OtherRows {
  private static final int MOST_NAMED = 10;

  private final Map<String, Long> names = new LinkedHashMap<>();
  private Checked.@Nullable Unreadable first;
  private long count;
  private boolean besideBets;

  /** Returns whether it is such a row, and so is reported here alone. */
  boolean take(Checked checked) {
    if (checked instanceof Checked.Unreadable row && row.noBet() != null) {
      first = first == null ? row : first;
      names.merge(
          names.size() < MOST_NAMED || names.containsKey(row.noBet()) ? row.noBet() : "other",
          1L,
          Long::sum);
      count++;
      return true;
    }
    besideBets |= checked instanceof Checked.Read read && read.round().key() == null;
    return false;
  }

  /** With no bet beside them, the input is no export of bets, and they may be damaged rounds. */
  long unreadable() {
    return besideBets ? 0 : count;
  }

  List<String> summary() {
    if (first == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(besideBets ? List.of() : Wording.problem(first));
    lines.add(
        "Rows that are no bet of seeds and a nonce, and were not checked: "
            + count
            + " ("
            + names.entrySet().stream()
                .map(each -> each.getValue() + " " + each.getKey())
                .collect(joining(", "))
            + ")");
    return lines;
  }
}
