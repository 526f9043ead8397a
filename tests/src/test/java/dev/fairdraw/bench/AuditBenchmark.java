package dev.fairdraw.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** {@code ./fairdraw verify --json} as a whole process, in turns with its peers. */
final class AuditBenchmark {
  private static final int ROUNDS = 60_000;

  private AuditBenchmark() {}

  static void run(boolean large) throws IOException, InterruptedException {
    List<Double> ours = new ArrayList<>();
    List<Double> rival = new ArrayList<>();
    for (int turn = 0; turn < 5; turn++) {
      rival.add(rivalSeconds());
      ours.add(seconds(ROUNDS));
    }
    double seconds = Benchmarks.median(ours);
    double ratio = Benchmarks.median(rival) / seconds;
    Benchmarks.report(
        "audit of 60,000: %.2f s (%.2f to %.2f) against %.2f s for two coincurve processes, %.2f"
            + " times as fast; %s",
        seconds,
        Collections.min(ours),
        Collections.max(ours),
        Benchmarks.median(rival),
        ratio,
        Benchmarks.atLeast(ratio, 1));
    Benchmarks.report(
        "the vrf package: %.0f rounds/s, against the audit's %.0f",
        Benchmarks.packageRate(), ROUNDS / seconds);
    if (large) {
      double tenfold = seconds(10 * ROUNDS);
      Benchmarks.report(
          "audit of 600,000: %.1f s, %.1f times as long; %s",
          tenfold, tenfold / seconds, Benchmarks.atMost(tenfold / seconds, 11));
    }
  }

  /** Two whole processes side by side, with half of the rounds each. */
  private static double rivalSeconds() throws IOException {
    List<String> lines = Files.readAllLines(Benchmarks.rounds(ROUNDS));
    List<Callable<String>> halves = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      Path file =
          Files.write(
              Benchmarks.file("half-" + half + ".jsonl"),
              lines.subList(half * ROUNDS / 2, (half + 1) * ROUNDS / 2));
      halves.add(() -> Processes.pythonPeer(Benchmarks.file(""), "rival", file));
    }
    long started = System.nanoTime();
    Processes.together(halves);
    return Benchmarks.millisSince(started) / 1000;
  }

  private static double seconds(int count) throws IOException, InterruptedException {
    Path summary = Benchmarks.file("summary.txt");
    ProcessBuilder audit =
        Processes.builder(
                Processes.ROOT,
                Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m"),
                List.of("./fairdraw", "verify", "--json", Benchmarks.rounds(count)))
            .redirectOutput(Benchmarks.file("verdicts.jsonl").toFile())
            .redirectError(summary.toFile());
    long started = System.nanoTime();
    audit.start().waitFor();
    double seconds = Benchmarks.millisSince(started) / 1000;
    assertThat(Files.readString(summary)).contains(" " + count + " consistent");
    return seconds;
  }
}
