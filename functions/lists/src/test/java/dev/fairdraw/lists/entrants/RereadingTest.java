package dev.fairdraw.lists.entrants;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Forms;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * A list that matched its raffle under an earlier release still does, by options that are named.
 */
class RereadingTest {
  /** Files, and the lists that the released command made of them. */
  @TestFactory
  Stream<DynamicTest> eachReleasedReading() throws IOException {
    return new ObjectMapper()
        .readTree(Vectors.ROOT.resolve("tests/fixtures/released/lists.json").toFile())
        .valueStream()
        .map(
            released ->
                DynamicTest.dynamicTest(
                    released.path("sample").asText(released.path("text").asText()),
                    () -> {
                      check(released, name -> name);
                      check(released, name -> Entrants.hiddenName("g", name));
                    }));
  }

  private static void check(JsonNode released, UnaryOperator<String> published) throws IOException {
    byte[] bytes =
        released.has("sample")
            ? Files.readAllBytes(Forms.INPUTS.resolve(released.get("sample").asText()))
            : Lists.file(released.get("text").asText());
    String options = released.path("options").asText();
    Entrants list = Entrants.fromText(released.get("list").asText());
    var signed = new Entrants(list.names().stream().map(published).toList(), list.tickets());

    Choices more =
        Rereading.toMatch(new ListFile(bytes, Lists.choices(options), List.of()), signed, published)
            .orElseThrow();
    assertThat(EntrantList.read(bytes, Lists.choices((options + " " + more).strip())).entrants())
        .isEqualTo(list);
  }

  @Test
  void itNamesAsFewOptionsAsWillDoAndNoneForAnotherList() {
    var file = new ListFile(Lists.file("Ana:2¶Bo:1"), Choices.NONE, List.of());
    assertThat(
            Rereading.toMatch(file, new Entrants(List.of("Ana:2", "Bo:1")), name -> name)
                .orElseThrow())
        .hasToString("--separator none");
    assertThat(Rereading.toMatch(file, new Entrants(List.of("Ana:2", "Cy:1")), name -> name))
        .isEmpty();
  }
}
