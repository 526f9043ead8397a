package dev.fairdraw.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.LambdaProcess;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.http.Events;
import dev.fairdraw.platform.http.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cold starts, priming and memory of the packaged functions under Lambda's client, on the emulator.
 */
final class StartBenchmark {
  private static final int TURNS = 9;

  private StartBenchmark() {}

  private interface Launch {
    LambdaProcess start() throws IOException;
  }

  static void run() throws IOException {
    Map<String, String> settings = new HashMap<>(Emulator.newDeployment());
    settings.put(
        Settings.KEYS_PARAMETER, Emulator.putKeys("/bench", Sha256.hex(Api.OPERATOR_KEY), ""));
    String signed = memory(settings);
    byte[] verifyBare =
        event("POST /verify", Vectors.round("classic.json", "bare round with high S"));
    byte[] verifySigned = event("POST /verify", signed);
    byte[] create = event("POST /games", Api.request(Api.CLASSIC));

    Launch empty =
        () ->
            new LambdaProcess(
                Processes.TARGET.resolve("test-classes").toString(),
                EmptyHandler.class.getName() + "::handleRequest",
                Map.of(),
                false);
    coldStart(empty, "Verify", "a bare round", settings, verifyBare);
    coldStart(empty, "Verify", "a stored round", settings, verifySigned);
    coldStart(empty, "Commit", "a classic game", settings, create);
    Benchmarks.report(
        "first request to the empty handler: %.1f ms",
        inTurns(List.of(() -> millis(empty, verifyBare, false))).get(0));
    priming("Commit", "a classic game", settings, create);
    priming("Verify", "a stored round", settings, verifySigned);
    priming("Verify", "a bare round", settings, verifyBare);
  }

  private static void coldStart(
      Launch empty, String function, String what, Map<String, String> settings, byte[] event) {
    Path released = Benchmarks.released(Benchmarks.LAST_RELEASE);
    List<Double> cold =
        inTurns(
            List.of(
                () -> millis(empty, event, true),
                () -> millis(() -> LambdaProcess.of(function, settings, false), event, true),
                () ->
                    millis(
                        () -> LambdaProcess.of(released, function, settings, false), event, true)));
    Benchmarks.report(
        "start to first answer of %s, %s: %.0f ms, %.1f times an empty handler's %.0f; the last"
            + " release %.0f ms, against which %s",
        function,
        what,
        cold.get(1),
        cold.get(1) / cold.get(0),
        cold.get(0),
        cold.get(2),
        Benchmarks.atMost(cold.get(1) / cold.get(2), 1));
  }

  private static byte[] event(String route, Object body) {
    return Events.of(route, "", Api.OPERATOR, body.toString().getBytes(UTF_8), "id");
  }

  private static void priming(
      String function, String what, Map<String, String> settings, byte[] event) throws IOException {
    List<Double> first =
        inTurns(
            Stream.of(false, true)
                .<Callable<Double>>map(
                    primed ->
                        () ->
                            millis(
                                () -> LambdaProcess.of(function, settings, primed), event, false))
                .toList());
    double warm;
    try (var running = LambdaProcess.of(function, settings, true)) {
      warm =
          Benchmarks.median(
              IntStream.range(0, 51)
                  .mapToObj(i -> request(running, event, System.nanoTime()))
                  .toList());
    }
    Benchmarks.report(
        "first request to %s, %s: %.1f ms unprimed, %.1f ms primed, ratio %.3f; warm %.1f ms",
        function, what, first.get(0), first.get(1), first.get(1) / first.get(0), warm);
  }

  private static List<Double> inTurns(List<Callable<Double>> measurements) {
    return Benchmarks.inTurns(TURNS, measurements);
  }

  private static double millis(Launch launch, byte[] event, boolean fromProcessStart)
      throws IOException {
    try (LambdaProcess function = launch.start()) {
      assertThat(function.startupError()).isEmpty();
      return request(function, event, fromProcessStart ? function.startedAt() : System.nanoTime());
    }
  }

  private static double request(LambdaProcess function, byte[] event, long since) {
    Response response = function.invoke(event);
    double millis = Benchmarks.millisSince(since);
    assertThat(response.status()).isBetween(200, 201);
    return millis;
  }

  /** Reports size and peak memory after priming and 400 whole games, and gives one stored round. */
  private static String memory(Map<String, String> settings) throws IOException {
    try (var commit = LambdaProcess.of("Commit", settings, true);
        var verify = LambdaProcess.of("Verify", settings, true)) {
      Api api = LambdaProcess.api(commit, verify);
      IntStream.range(0, 200).forEach(i -> api.playEachScheme());
      for (var function : List.of(Map.entry("commit", commit), Map.entry("verify", verify))) {
        String peak =
            Files.readString(Path.of("/proc/" + function.getValue().pid() + "/status"))
                .replaceAll("(?s).*VmHWM:\\s+(\\d+).*", "$1");
        long size =
            Files.size(
                Processes.ROOT.resolve(
                    "functions/%1$s/target/%1$s-function.jar".formatted(function.getKey())));
        Benchmarks.report(
            "%s function: %.1f MB artifact, %.0f MB peak resident; %s; %s",
            function.getKey(),
            size / 1e6,
            Long.parseLong(peak) * 1024 / 1e6,
            Benchmarks.atMost(size / 1e6, 21),
            Benchmarks.atMost(Long.parseLong(peak) * 1024 / 1e6, 256));
      }
      return api.reveal(api.start(Api.request(Api.CLASSIC))).body();
    }
  }
}
