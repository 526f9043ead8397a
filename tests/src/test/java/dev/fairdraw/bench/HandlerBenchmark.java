package dev.fairdraw.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.http.Events;
import dev.fairdraw.verify.VerifyHandler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A bare round through the warm verify handler, from the event's bytes to the response's. */
@State(Scope.Thread)
@Fork(value = 2, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class HandlerBenchmark {
  private VerifyHandler handler;
  private List<byte[]> events;
  private int next;

  static void run() throws IOException, RunnerException {
    double before = Benchmarks.packageRate();
    Result<?> ours =
        new Runner(
                new OptionsBuilder()
                    .include(HandlerBenchmark.class.getName())
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle()
            .getPrimaryResult();
    double peer =
        Benchmarks.median(List.of(before, Benchmarks.packageRate(), Benchmarks.packageRate()));
    Benchmarks.report(
        "verify handler: %.0f +- %.0f rounds/s, %.1f times the package's %.0f; %s",
        ours.getScore(),
        ours.getScoreError(),
        ours.getScore() / peer,
        peer,
        Benchmarks.atLeast(ours.getScore() / peer, 8));
  }

  @Setup
  public void load() throws IOException {
    handler =
        new VerifyHandler(
            id -> Optional.empty(),
            new TestSigner("house")::key,
            Chain.QUICKNET,
            new Settings(name -> null),
            line -> {});
    events =
        Files.readAllLines(Benchmarks.rounds(3000)).stream()
            .map(
                round ->
                    Events.of(
                        "POST /verify",
                        "",
                        Map.of("content-type", "application/json"),
                        round.getBytes(UTF_8),
                        "id"))
            .toList();
    assertThat(verify().toString(UTF_8)).contains("consistent");
  }

  @Benchmark
  public ByteArrayOutputStream verify() throws IOException {
    var response = new ByteArrayOutputStream();
    handler.handleRequest(
        new ByteArrayInputStream(events.get(next++ % events.size())), response, null);
    return response;
  }
}
