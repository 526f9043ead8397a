package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.tables.Row;
import java.util.ArrayList;
import java.util.List;

/** What the reader has to say beside a list, as it gathers. */
record Remarks(List<String> notes, List<Doubt> doubts) {
  Remarks() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  void note(String note) {
    notes.add(note);
  }

  void doubt(Doubt doubt) {
    doubts.add(doubt);
  }

  void leftOut(String name, long line, String why) {
    note(
        "Left out "
            + (name.isEmpty() ? "" : Row.quoted(name) + " on ")
            + "line "
            + line
            + ", "
            + why
            + ".");
  }
}
