package dev.fairdraw.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.store.Item;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A registered create at 700 entries and at 70,076, which is the same place in a tile. */
final class RegisterBenchmark {
  private static final int TURNS = 41;

  private RegisterBenchmark() {}

  static void run() throws IOException {
    for (Service.On on : Service.On.values()) {
      try (Service few = on.start();
          Service many = on.start()) {
        // The warm-up, and the first half of the turns, bring each to its size at the middle turn.
        int warmUp = on == Service.On.AWS ? 20 : 512;
        new Register(few).fill(700 - warmUp - TURNS / 2);
        new Register(many).fill(70_076 - warmUp - TURNS / 2);
        Map<Service, List<Double>> millis = Map.of(few, new ArrayList<>(), many, new ArrayList<>());
        Map<Service, List<Double>> units = Map.of(few, new ArrayList<>(), many, new ArrayList<>());
        for (int turn = -warmUp; turn < TURNS; turn++) {
          for (Service api : List.of(few, many)) {
            double took = create(api, turn + warmUp);
            if (turn >= 0) {
              millis.get(api).add(took);
              units.get(api).add(writeUnits(api, turn + warmUp));
            }
          }
        }
        compare(on + " ms", millis.get(few), millis.get(many));
        compare(on + " write units", units.get(few), units.get(many));
        Benchmarks.report(
            "%s head: %d bytes at %d entries",
            on, new Register(few).head().length(), new Register(few).checkpoint().size());
      }
    }
    try (Service api = Service.On.EMBEDDED.start()) {
      double units = 0;
      double millis = 0;
      for (int i = 0; i < 512; i++) {
        double took = create(api, i);
        millis += i < 256 ? 0 : took;
        units += i < 256 ? 0 : writeUnits(api, i);
      }
      Benchmarks.report(
          "over a whole tile: %.1f write units a create, %.0f creates a second in turn",
          units / 256, 256_000 / millis);
    }
  }

  private static void compare(String what, List<Double> few, List<Double> many) {
    double ratio = Benchmarks.median(many) / Benchmarks.median(few);
    Benchmarks.report(
        "%s: %.1f at 700 entries, %.1f at 70,076, %.2f times; %s",
        what,
        Benchmarks.median(few),
        Benchmarks.median(many),
        ratio,
        Benchmarks.atMost(ratio, 1.5));
  }

  private static String id(int number) {
    return "acme-%032d".formatted(number);
  }

  private static double create(Service api, int number) {
    byte[] request =
        Register.raffle(id(number), "The winter raffle of the year, no. " + number)
            .put("organiser", "acme")
            .toString()
            .getBytes(UTF_8);
    long started = System.nanoTime();
    assertThat(api.gateway().call("POST", "/games", Api.OPERATOR, request).status()).isEqualTo(201);
    return Benchmarks.millisSince(started);
  }

  /**
   * DynamoDB charges each write by its item's size in KB: the game twice, its index entry, and the
   * head.
   */
  private static double writeUnits(Service api, int number) {
    Item game = api.backend.store().get(id(number)).toItem();
    // Its other attributes, with all their names.
    int fixed = game.receipt().length() + 400;
    return Math.ceil(fixed / 1024.0)
        + Math.ceil((fixed + game.progress().length()) / 1024.0)
        + 1
        + Math.ceil((new Register(api).head().length() + 40) / 1024.0);
  }
}
