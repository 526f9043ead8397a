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

/** {@code ./fairdraw verify --json} as a whole process, in turns with its peers. */
final class AuditBenchmark {
  private static final int ROUNDS = 60_000;

  private AuditBenchmark() {}

  static void run(boolean large) throws IOException, InterruptedException {
    List<Double> ours = new ArrayList<>();
    List<Double> peer = new ArrayList<>();
    for (int turn = 0; turn < 5; turn++) {
      peer.add(Benchmarks.peerRate("time"));
      ours.add(seconds(ROUNDS));
    }
    double seconds = Benchmarks.median(ours);
    double peerRate = Benchmarks.median(peer);
    double rival = Benchmarks.peerRate("rival");
    Benchmarks.report(
        "vrf package: %.0f rounds/s; coincurve loop: %.0f rounds/s, %.1f times the package",
        peerRate, rival, rival / peerRate);
    Benchmarks.report(
        "audit of 60,000: %.2f s (%.2f to %.2f), %.0f rounds/s, %.1f times the package, %.1f times"
            + " the loop",
        seconds,
        Collections.min(ours),
        Collections.max(ours),
        ROUNDS / seconds,
        ROUNDS / seconds / peerRate,
        ROUNDS / seconds / rival);
    if (large) {
      double tenfold = seconds(10 * ROUNDS);
      Benchmarks.report("audit of 600,000: %.1f s, %.1f times as long", tenfold, tenfold / seconds);
    }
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
