package dev.fairdraw.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's archive of classes, in a copy of the checkout that holds only what is built. */
class LauncherTest {
  @Test
  @LongRun
  void itMakesAnArchiveAndDoesWithoutOne(@TempDir Path root) throws IOException {
    for (String file :
        List.of(
            "fairdraw",
            "functions/commit/target/commit-function.jar",
            "functions/verify/target/verify-function.jar",
            "pom.xml",
            "functions/cli/target/fairdraw.jar")) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.copy(Processes.ROOT.resolve(file), root.resolve(file));
    }
    Files.writeString(
        root.resolve("round.json"), Vectors.round("classic.json", "signed round").toString());
    Supplier<Processes.Result> verify =
        () -> Processes.run(root, Map.of(), "sh", "fairdraw", "verify", "--json", "round.json");
    Processes.Result first = verify.get();
    assertThat(Api.parse(first.out()).get("verdict").asText()).isEqualTo("consistent");
    Path archive = root.resolve("functions/cli/target/fairdraw.jsa");
    Map<String, String> logged = Map.of("JDK_JAVA_OPTIONS", "-Xlog:class+load");
    assertThat(Processes.run(root, logged, "sh", "fairdraw", "verify", "round.json").out())
        .contains("picocli.CommandLine$Model$CommandSpec source: shared objects file")
        .contains("dev.fairdraw.core.Verifier source: shared objects file");

    for (String damaged : List.of("", "x".repeat(100_000))) {
      Files.delete(archive);
      Files.writeString(archive, damaged);
      assertThat(verify.get()).isEqualTo(first);
    }
  }
}
