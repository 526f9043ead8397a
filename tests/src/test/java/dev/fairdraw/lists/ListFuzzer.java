package dev.fairdraw.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.lists.entrants.Choice;
import dev.fairdraw.lists.entrants.Choices;
import dev.fairdraw.lists.entrants.EntrantList;
import dev.fairdraw.lists.entrants.Privacy;
import java.util.List;

/**
 * Any bytes are refused with a reason, or give a list that reads back the same from a clean file.
 */
public final class ListFuzzer {
  private ListFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (Choices choices :
        List.of(
            Choices.NONE,
            Choices.NONE
                .with(Choice.EXPAND_RANGES)
                .with(Choice.MERGE_ALIKE)
                .with(Choice.KEEP_APART),
            Choices.NONE.with(Choice.NAME_COLUMN, "2").with(Choice.ONE_EACH),
            Choices.NONE.with(Choice.NAME_COLUMN, "name").with(Choice.TICKETS_COLUMN, "1"))) {
      check(input, choices);
    }
  }

  static void check(byte[] input, Choices choices) {
    Entrants entrants;
    try {
      EntrantList list = EntrantList.read(input, choices);
      Privacy.check(list, true);
      entrants = list.entrants();
    } catch (ListException refused) {
      return;
    }
    assertThat(entrants.hidden("g").names()).hasSameSizeAs(entrants.names());
    var clean = new StringBuilder("sep=,\nname,tickets\n");
    for (int i = 0; i < entrants.names().size(); i++) {
      clean
          .append('"')
          .append(entrants.names().get(i).replace("\"", "\"\""))
          .append("\",")
          .append(entrants.tickets().get(i))
          .append('\n');
    }
    // So that no entrant is the last row, which may be a total.
    String last = "z" + entrants.hash();
    assertThat(
            EntrantList.read((clean + last + ",1").getBytes(UTF_8), Choices.NONE).entrants().text())
        .isEqualTo(entrants.text() + "1 " + last + "\n");
  }
}
