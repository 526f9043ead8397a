package dev.fairdraw.bench;

import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code ./fairdraw verify} on one round, against a Java program that does nothing. */
final class OneRoundBenchmark {
  private OneRoundBenchmark() {}

  static final class Empty {
    private Empty() {}

    public static void main(String[] none) {}
  }

  static void run() throws IOException {
    Path round =
        Files.writeString(
            Benchmarks.file("one-round.json"),
            Vectors.round("classic.json", "signed round").toString());
    String key = Vectors.own("classic.json").get("trustedKeyId").asText();
    List<Double> millis =
        Benchmarks.inTurns(
            21,
            List.of(
                () ->
                    Benchmarks.millis(
                        "",
                        Processes.JAVA,
                        "-cp",
                        Processes.TARGET.resolve("test-classes"),
                        Empty.class.getName()),
                () -> Benchmarks.millis("VERIFIED", "./fairdraw", "verify", "--key", key, round)));
    double ratio = millis.get(1) / millis.get(0);
    Benchmarks.report(
        "one round: %.0f ms against %.0f for an empty program, %.1f times as long; %s",
        millis.get(1), millis.get(0), ratio, Benchmarks.atMost(ratio, 8));
  }
}
