package dev.fairdraw.tests.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both directions against the real package {@code vrf}, for 2 to 50 chambers. */
class PythonPackageTest {
  @AutoClose private final Service api = Service.On.EMBEDDED.start();
  @TempDir private Path folder;

  private List<String> peer(String command, Object argument) {
    return Processes.pythonPeer(folder, command, argument)
        .lines()
        .filter(line -> !line.contains(" - ERROR - "))
        .toList();
  }

  @Test
  void itAcceptsOurGamesAndNotATamperedOne() throws IOException {
    List<ObjectNode> ours =
        IntStream.rangeClosed(2, 50)
            .mapToObj(
                chambers ->
                    api.reveal(api.start(Api.request(Api.CLASSIC).put("chambers", chambers)))
                        .json())
            .collect(Collectors.toCollection(ArrayList::new));
    ours.add(ours.get(0).deepCopy().put("alpha", "1"));
    List<String> answers =
        peer(
            "check",
            Files.write(
                folder.resolve("ours.jsonl"), ours.stream().map(JsonNode::toString).toList()));
    assertThat(answers.subList(0, 49)).containsOnly("accepted");
    assertThat(answers).hasSize(50).endsWith("refused");
  }

  @Test
  void weAcceptItsGames() {
    List<JsonNode> theirs = peer("make", 49).stream().map(Api::parse).toList();
    assertThat(theirs)
        .extracting(round -> round.get("revolver_chambers").asInt())
        .containsExactlyElementsOf(IntStream.rangeClosed(2, 50).boxed().toList());
    for (JsonNode round : theirs) {
      JsonNode verdict = api.post("/verify", Map.of(), round).json();
      assertThat(verdict.get("verdict").asText()).isEqualTo("consistent");
      assertThat(verdict.get("bulletIndex")).isEqualTo(round.get("bullet_index"));
    }
  }
}
