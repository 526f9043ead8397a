package dev.fairdraw.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.FormatMethod;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Runs the benchmarks of docs/performance.md: all of them, or those named in the arguments. */
public final class Benchmarks {
  private static final Path FOLDER = Processes.TARGET.resolve("bench");

  static final String FIRST_RELEASE = "6a42893";
  static final String LAST_RELEASE = "f5bf10c";

  private Benchmarks() {}

  public static void main(String[] names) throws Exception {
    Files.createDirectories(FOLDER);
    Predicate<String> wanted = name -> names.length == 0 || List.of(names).contains(name);
    if (wanted.test("audit")) {
      AuditBenchmark.run(wanted.test("large"));
    }
    if (wanted.test("beacons")) {
      BeaconBenchmark.run();
    }
    if (wanted.test("one-round")) {
      OneRoundBenchmark.run();
    }
    if (wanted.test("handler")) {
      HandlerBenchmark.run();
    }
    if (wanted.test("start")) {
      StartBenchmark.run();
    }
    if (wanted.test("load")) {
      LoadBenchmark.run();
    }
    if (wanted.test("plays")) {
      PlaysBenchmark.run();
    }
    if (wanted.test("series-audit")) {
      SeriesAuditBenchmark.run();
    }
    if (wanted.test("lists")) {
      ListBenchmark.run();
    }
    if (wanted.test("raffle")) {
      RaffleBenchmark.run();
    }
    if (wanted.test("register")) {
      RegisterBenchmark.run();
    }
    if (wanted.test("chain")) {
      ChainBenchmark.run();
    }
    if (wanted.test("sweep")) {
      SweepBenchmark.run();
    }
    System.exit(0);
  }

  static Path file(String name) {
    return FOLDER.resolve(name);
  }

  @FormatMethod
  static void report(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  static String atLeast(double value, double target) {
    return "at least " + target + ": " + met(value >= target);
  }

  static String atMost(double value, double target) {
    return "at most " + target + ": " + met(value <= target);
  }

  private static String met(boolean target) {
    return target ? "met" : "MISSED";
  }

  /** A release's checkout, with its jars built on first use. */
  static Path released(String commit) {
    Path folder = file(commit);
    if (!Files.exists(folder.resolve("functions/cli/target/fairdraw.jar"))) {
      Processes.run(
              Processes.ROOT,
              Map.of(),
              "sh",
              "-ec",
              "mkdir -p \"$1\"; git archive $0 | tar -x -C \"$1\"; \"$1/fairdraw\" --version",
              commit,
              folder)
          .succeeded();
    }
    return folder;
  }

  /** The median of each measurement, taken in turns so that a noisy moment hits all alike. */
  static List<Double> inTurns(int turns, List<Callable<Double>> measurements) {
    List<List<Double>> taken =
        measurements.stream().<List<Double>>map(each -> new ArrayList<>()).toList();
    for (int i = 0; i < turns * measurements.size(); i++) {
      taken
          .get(i % taken.size())
          .addAll(Processes.together(List.of(measurements.get(i % taken.size()))));
    }
    return taken.stream().map(Benchmarks::median).toList();
  }

  /** How long a command takes as a whole process, from the root. It must print {@code expected}. */
  static double millis(String expected, Object... command) {
    long started = System.nanoTime();
    Processes.Result result = Processes.run(Processes.ROOT, Map.of(), command);
    double millis = millisSince(started);
    assertThat(result.out()).as(result.err()).contains(expected);
    return millis;
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  /** Distinct bare rounds made by the Python package, kept from run to run. */
  static Path rounds(int count) throws IOException {
    Path file = file(count + ".jsonl");
    if (!Files.exists(file)) {
      Callable<String> half = () -> Processes.pythonPeer(FOLDER, "make", count / 2);
      Files.writeString(file, String.join("", Processes.together(List.of(half, half))));
    }
    return file;
  }

  /** The rounds a second that the Python package checks. */
  static double packageRate() throws IOException {
    return Double.parseDouble(Processes.pythonPeer(FOLDER, "time", rounds(3000)).strip());
  }
}
