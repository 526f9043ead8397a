package dev.fairdraw.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fairdraw.core.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Other programs, run with no AWS or Fairdraw setting but the ones that a test gives them. */
public final class Processes {
  public static final Path ROOT = Vectors.ROOT;
  public static final Path TARGET = ROOT.resolve("tests/target");
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  public record Result(int status, String out, String err) {
    public Result succeeded() {
      assertThat(status).as(out + err).isZero();
      return this;
    }
  }

  private Processes() {}

  public static ProcessBuilder builder(
      Path folder, Map<String, String> environment, List<?> command) {
    var builder =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("AWS_") || name.startsWith("FAIRDRAW_"));
    builder.environment().put("AWS_EC2_METADATA_DISABLED", "true");
    builder.environment().putAll(environment);
    return builder;
  }

  public static Result run(Path folder, Map<String, String> environment, Object... command) {
    return run(builder(folder, environment, List.of(command)));
  }

  public static Result run(ProcessBuilder builder) {
    try {
      Path out = scratchFile();
      Path err = scratchFile();
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(30, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      } finally {
        process.destroyForcibly();
      }
      var result =
          new Result(
              process.exitValue(),
              new String(Files.readAllBytes(out), UTF_8),
              new String(Files.readAllBytes(err), UTF_8));
      Files.delete(out);
      Files.delete(err);
      return result;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(
          "These tests need " + builder.command().get(0) + ", and cannot run it", e);
    }
  }

  public static Path scratchFile() throws IOException {
    return Files.createTempFile(Files.createDirectories(TARGET.resolve("scratch")), "", ".txt");
  }

  /** A program that .ci/run installs. Elsewhere the calling test is skipped, and says so. */
  public static Path tool(String name) {
    String tools = System.getenv("FAIRDRAW_TOOLS");
    assumeTrue(tools != null, "needs the tools that .ci/run installs");
    return Path.of(tools, name);
  }

  /** What the Python peer prints for a command. It leaves a log file in {@code folder}. */
  public static String pythonPeer(Path folder, String command, Object argument) {
    return run(
            folder,
            Map.of(),
            tool("python/bin/python"),
            ROOT.resolve("tests/python/vrf_peer.py"),
            command,
            argument)
        .succeeded()
        .out();
  }

  /** Waits for something that another process or thread brings about. */
  public static void await(String what, Callable<Boolean> condition) {
    try {
      for (long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
          !condition.call();
          Thread.sleep(20)) {
        assertThat(System.nanoTime()).as("waiting for " + what).isLessThan(end);
      }
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs the tasks on a thread each, released together, and gives their results in order. */
  public static <T> List<T> together(List<? extends Callable<T>> tasks) {
    ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
    var start = new CyclicBarrier(tasks.size());
    try {
      List<Future<T>> running =
          tasks.stream()
              .map(
                  task ->
                      threads.submit(
                          () -> {
                            start.await();
                            return task.call();
                          }))
              .toList();
      List<T> results = new ArrayList<>();
      for (Future<T> each : running) {
        results.add(each.get());
      }
      return results;
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError(e.getCause());
    } finally {
      threads.shutdownNow();
    }
  }
}
