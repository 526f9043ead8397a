package dev.fairdraw.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.kit.OpenApi;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Surface;
import dev.fairdraw.platform.RefusedException;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.junit.jupiter.api.Test;

/**
 * A program written against a release keeps working. Never edit these fixtures but to add to them.
 */
class ReleasedSurfaceTest {
  private static final Path RELEASED = Vectors.ROOT.resolve("tests/fixtures/released");

  @Test
  void everyTypeMemberRouteFieldFlagAndParameterIsStillThere() throws IOException {
    List<String> gone = new ArrayList<>(Files.readAllLines(RELEASED.resolve("surface.txt")));
    assertThat(gone).hasSizeGreaterThanOrEqualTo(1939);

    gone.removeAll(Set.copyOf(Surface.lines()));
    assertThat(gone).isEmpty();
  }

  // Other tests hold every reply to the description; this holds the description to the code.
  @Test
  void everyDescribedErrorCodeIsOneThatTheCodeHas() {
    assertThat(
            OpenApi.DOCUMENT
                .at("/components/schemas/Problem/properties/code/enum")
                .valueStream()
                .map(JsonNode::asText))
        .containsExactlyInAnyOrderElementsOf(
            Stream.<Object[]>of(
                    RefusedException.Code.values(),
                    UnreadableException.Code.values(),
                    new String[] {"internal", "unavailable"})
                .flatMap(Stream::of)
                .map(Object::toString)
                .collect(Collectors.toSet()));
  }

  @Test
  void theReleasedExamplesCompiledClassesRunOnThisCore() throws URISyntaxException {
    String classPath =
        String.join(
            File.pathSeparator,
            RELEASED.resolve("example").toString(),
            Vectors.ROOT.resolve("functions/core/target/classes").toString(),
            Path.of(
                    BouncyCastleProvider.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString());

    assertThat(
            Processes.run(
                    Processes.TARGET,
                    Map.of(),
                    Processes.JAVA,
                    "-cp",
                    classPath,
                    "dev.fairdraw.example.GameServer")
                .succeeded()
                .out())
        .matches("verified: chamber [0-5]\\s+");
  }
}
