package dev.fairdraw.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/**
 * {@code ./fairdraw serve} under wrk on loopback, for each of three routes, in turns with the first
 * release.
 */
final class LoadBenchmark {
  private LoadBenchmark() {}

  static void run() throws IOException {
    try (Cli.Server ours = serve(Processes.ROOT);
        Cli.Server first = serve(Benchmarks.released(Benchmarks.FIRST_RELEASE))) {
      for (Cli.Server api : List.of(ours, first)) {
        api.reveal(api.start(Api.request(Api.CLASSIC).put("gameId", "ended"))).expect(200);
      }
      String bare = Files.readAllLines(Benchmarks.rounds(3000)).get(0);
      compare(ours, first, "POST", "/verify", bare);
      compare(ours, first, "GET", "/games/ended", "");
      compare(ours, first, "POST", "/games", Api.request(Api.CLASSIC).toString());
    }
  }

  private static Cli.Server serve(Path checkout) throws IOException {
    return Cli.start(
        Processes.builder(
            checkout,
            Map.of("FAIRDRAW_OPERATOR_KEY", Api.OPERATOR_KEY),
            List.of(
                "./fairdraw",
                "serve",
                "--port",
                "0",
                "--data",
                Files.createTempDirectory(Benchmarks.file(""), "data"))));
  }

  private static void compare(
      Cli.Server ours, Cli.Server first, String method, String path, String body)
      throws IOException {
    Path script =
        Files.writeString(
            Benchmarks.file("load.lua"),
            """
            wrk.method = "%s"
            wrk.body = [==[%s]==]
            wrk.headers["Authorization"] = "Bearer %s"
            done = function(run)
              local e = run.errors
              print(run.requests / run.duration * 1e6 .. " " .. e.connect + e.read + e.write + e.status + e.timeout)
            end
            """
                .formatted(method, body, Api.OPERATOR_KEY));
    List<Callable<Double>> both =
        List.of(() -> rate(script, ours.url + path), () -> rate(script, first.url + path));
    // The first turns warm the servers.
    Benchmarks.inTurns(2, both);
    List<Double> rates = Benchmarks.inTurns(3, both);
    double ratio = rates.get(0) / rates.get(1);
    // Runs of one build differ by a tenth.
    Benchmarks.report(
        "serve, %s %s: %.0f requests/s against the first release's %.0f, %.2f times; %s",
        method, path, rates.get(0), rates.get(1), ratio, Benchmarks.atLeast(ratio, 0.9));
  }

  private static double rate(Path script, String url) {
    List<String> lines =
        Processes.run(Processes.TARGET, Map.of(), "wrk", "-t1", "-c16", "-d5s", "-s", script, url)
            .succeeded()
            .out()
            .lines()
            .toList();
    String[] rateAndErrors = lines.get(lines.size() - 1).split(" ", -1);
    assertThat(rateAndErrors[1]).as("errors").isEqualTo("0");
    return Double.parseDouble(rateAndErrors[0]);
  }
}
