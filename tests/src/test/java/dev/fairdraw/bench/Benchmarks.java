package dev.fairdraw.bench;

import com.google.errorprone.annotations.FormatMethod;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Runs the benchmarks of docs/performance.md: all of them, or those named in the arguments. */
public final class Benchmarks {
  private static final Path FOLDER = Processes.TARGET.resolve("bench");

  private Benchmarks() {}

  public static void main(String[] names) throws Exception {
    Files.createDirectories(FOLDER);
    Predicate<String> wanted = name -> names.length == 0 || List.of(names).contains(name);
    if (wanted.test("audit")) {
      AuditBenchmark.run(wanted.test("large"));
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

  /**
   * Rounds a second of the package ({@code time}) or of the fastest Python loop ({@code rival}).
   */
  static double peerRate(String which) throws IOException {
    return Double.parseDouble(
        Processes.pythonPeer(FOLDER, which, rounds(which.equals("time") ? 3000 : 60_000)).strip());
  }
}
