package dev.fairdraw.bench;

import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** {@code ./fairdraw serve} under ten seconds of wrk on loopback, for each of three routes. */
final class LoadBenchmark {
  private LoadBenchmark() {}

  static void run() throws IOException {
    ProcessBuilder serve =
        Processes.builder(
            Processes.ROOT,
            Map.of("FAIRDRAW_OPERATOR_KEY", Api.OPERATOR_KEY),
            List.of(
                "./fairdraw",
                "serve",
                "--port",
                "0",
                "--data",
                Files.createTempDirectory(Benchmarks.file(""), "data")));
    try (Cli.Server api = Cli.start(serve)) {
      Api.Reply round = api.reveal(api.start(Api.request(Api.CLASSIC)));
      load(api.url, "POST", "/verify", Files.readAllLines(Benchmarks.rounds(3000)).get(0));
      load(api.url, "GET", "/games/" + round.id(), "");
      load(api.url, "POST", "/games", Api.request(Api.CLASSIC).toString());
    }
  }

  private static void load(String url, String method, String path, String body) throws IOException {
    Path script =
        Files.writeString(
            Benchmarks.file("load.lua"),
            """
            wrk.method = "%s"
            wrk.body = [==[%s]==]
            wrk.headers["Authorization"] = "Bearer %s"
            done = function(run, latency)
              local e = run.errors
              print(string.format("%%.0f requests/s, p50 %%.1f ms, p99 %%.1f ms, %%d errors", run.requests / run.duration * 1e6,
                latency:percentile(50) / 1e3, latency:percentile(99) / 1e3, e.connect + e.read + e.write + e.status + e.timeout))
            end
            """
                .formatted(method, body, Api.OPERATOR_KEY));
    // The first pass warms the server.
    List<String> lines = List.of();
    for (int pass = 0; pass < 2; pass++) {
      lines =
          Processes.run(
                  Processes.TARGET,
                  Map.of(),
                  "wrk",
                  "-t1",
                  "-c16",
                  "-d10s",
                  "-s",
                  script,
                  url + path)
              .succeeded()
              .out()
              .lines()
              .toList();
    }
    Benchmarks.report(
        "serve, %s %s: %s",
        method, path.replaceAll("[0-9a-f]{32}", "{id}"), lines.get(lines.size() - 1));
  }
}
