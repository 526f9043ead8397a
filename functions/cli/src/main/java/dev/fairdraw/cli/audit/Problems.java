package dev.fairdraw.cli.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The lines for rounds that need a look. A run that is unreadable for one cause gets two, not a
 * page.
 */
final class Problems {
  private Checked.@Nullable Unreadable last;
  private long repeats;

  List<String> add(Checked checked) {
    if (checked instanceof Checked.Unreadable bad
        && last != null
        && bad.why().detail().equals(last.why().detail())
        && Objects.equals(bad.place().source(), last.place().source())) {
      last = bad;
      repeats++;
      return List.of();
    }
    List<String> lines = new ArrayList<>(end());
    lines.addAll(Wording.problem(checked));
    last = checked instanceof Checked.Unreadable bad ? bad : null;
    return lines;
  }

  /** What has been held back. */
  List<String> end() {
    long held = repeats;
    repeats = 0;
    if (last == null || held == 0) {
      return List.of();
    }
    return held == 1
        ? Wording.problem(last)
        : List.of("So are the next " + held + ", up to " + last.place() + ".");
  }
}
