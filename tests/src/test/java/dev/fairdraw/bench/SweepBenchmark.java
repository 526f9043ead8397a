package dev.fairdraw.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.Stored;
import dev.fairdraw.local.server.Gateway;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A sweep and a page of the listing beside 20,000 ended games and beside 200,000, and how fast a
 * sweep ends games.
 */
final class SweepBenchmark {
  private static final int DUE = 100;

  private SweepBenchmark() {}

  static void run() throws IOException {
    try (Service few = withEnded(20_000);
        Service many = withEnded(200_000)) {
      Map<String, List<Double>> millis = new TreeMap<>();
      for (int turn = 0; turn < 15; turn++) {
        for (Service api : List.of(few, many)) {
          Map<String, Double> took = turn(api, DUE);
          if (turn >= 6) {
            took.forEach(
                (what, time) ->
                    millis
                        .computeIfAbsent(
                            what + (api == few ? " few" : " many"), key -> new ArrayList<>())
                        .add(time));
          }
        }
      }
      for (String what : List.of("page", "sweep", "idle sweep")) {
        double small = Benchmarks.median(millis.get(what + " few"));
        double large = Benchmarks.median(millis.get(what + " many"));
        Benchmarks.report(
            "%s: %.2f ms beside 20,000 ended, %.2f ms beside 200,000, %.2f times; %s",
            what, small, large, large / small, Benchmarks.atMost(large / small, 1.5));
      }
    }
    try (Service api = Service.On.AWS.start()) {
      turn(api, DUE);
      Benchmarks.report(
          "sweep on the emulator: %.0f games a second",
          1000 * 3 * DUE / turn(api, 3 * DUE).get("sweep"));
    }
  }

  private static Service withEnded(int count) {
    Service api = Service.On.EMBEDDED.start();
    api.reveal(api.start(Api.request(Api.CLASSIC)));
    Stored.sql(
        api.folder,
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?) INSERT INTO"
            + " games SELECT lower(hex(randomblob(16))), format, status, receipt, requestHash,"
            + " sealed, secret, seeds, beaconSignature FROM n, (SELECT * FROM games LIMIT 1)"
            + " RETURNING 1",
        count);
    return api;
  }

  private static Map<String, Double> turn(Service api, int games) {
    IntStream.range(0, games).forEach(i -> api.start(Api.request(Api.SERIES)));
    api.clock.set(api.clock.now() + 86_400);
    var gateway = new Gateway(api.commit, api.verify);
    return Map.of(
        "page",
            timed(
                () ->
                    assertThat(gateway.call("GET", "/games", Api.OPERATOR, new byte[0]).status())
                        .isEqualTo(200)),
        "sweep", timed(() -> assertThat(api.sweep().json().get("ended").asInt()).isEqualTo(games)),
        "idle sweep", timed(api::sweep));
  }

  private static double timed(Runnable work) {
    long started = System.nanoTime();
    work.run();
    return Benchmarks.millisSince(started);
  }
}
