package dev.fairdraw.lists.tables;

import java.util.List;
import java.util.function.Consumer;

/** Rows that are already split into cells, with no doubt about which is the header. */
record Grid(List<Row> rows, boolean headed, String note) implements Sheet {
  Grid {
    rows = rows.stream().filter(row -> !row.filled().isEmpty()).toList();
  }

  @Override
  public List<Row> top(char separator, int most) {
    return rows.subList(0, Math.min(most, rows.size()));
  }

  @Override
  public void forEach(char separator, Consumer<Row> visitor) {
    rows.forEach(visitor);
  }

  @Override
  public String headerLine() {
    return headed && !rows.isEmpty() ? Long.toString(rows.get(0).line()) : "none";
  }

  @Override
  public List<String> notes() {
    return List.of(note);
  }
}
