package dev.fairdraw.platform;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.TestLog;
import dev.fairdraw.core.tlog.TestWitness;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WitnessTest {
  private static final NoteKey KEY = new TestWitness("me@w.example").key;

  private static List<Witness> listed(String text) {
    return Witness.listed(new Settings(Map.of(Settings.WITNESSES, text)::get));
  }

  @Test
  void aWitnessIsItsKeyAtItsAddress() {
    assertThat(
            listed(
                " "
                    + KEY
                    + "@https://w.example/a/ ,\n"
                    + KEY
                    + "@https://w.example/a/add-checkpoint"))
        .containsExactly(new Witness(KEY, "https://w.example/a"));
  }

  @Test
  void aMistakeIsNamedAndNotQuoted() {
    String five =
        IntStream.range(0, 5)
            .mapToObj(i -> new TestWitness("w" + i).key + "@https://token.example")
            .collect(joining(","));
    for (String text :
        List.of(
            KEY.toString(),
            "https://token.example",
            KEY + "@token.example",
            new TestLog("log").signer.key() + "@https://token.example",
            KEY + "@https://token.example," + KEY + "@https://other.example",
            five)) {
      assertThatThrownBy(() -> listed(text))
          .hasMessageContaining("FAIRDRAW_WITNESSES")
          .hasMessageNotContaining("token");
    }
  }
}
