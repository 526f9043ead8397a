package dev.fairdraw.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.client.House;
import dev.fairdraw.client.JointRequest;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How the time to create and to verify a raffle grows from 10,000 entrants to 100,000, in a 256 MB
 * heap.
 */
final class RaffleBenchmark {
  static final Map<String, String> SMALL_HEAP =
      Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m", "FAIRDRAW_OPERATOR_KEY", Api.OPERATOR_KEY);
  private static final TestSigner HOUSE = new TestSigner("house");
  static final List<Integer> SIZES = List.of(10_000, 100_000);

  private RaffleBenchmark() {}

  interface Step {
    void run(int size);
  }

  static void run() throws IOException {
    Path folder = Files.createTempDirectory(Benchmarks.file(""), "raffle");
    Path launcher = Processes.ROOT.resolve("fairdraw");
    Map<Integer, Raffle> raffles = new HashMap<>();
    Map<Integer, String> rounds = new HashMap<>();
    for (int size : SIZES) {
      var entrants =
          new Entrants(
              IntStream.range(0, size).mapToObj("entrant %06d"::formatted).toList(),
              IntStream.range(0, size).mapToObj(i -> BigInteger.valueOf(1 + i % 1000)).toList());
      raffles.put(size, new Raffle(entrants, size / 10, 0));
      rounds.put(size, round(raffles.get(size)));
      Files.writeString(
          folder.resolve(size + ".csv"),
          "tickets,name\n" + entrants.text().replaceAll("(?m)^(\\d+) ", "$1,"));
      Files.writeString(folder.resolve(size + ".json"), rounds.get(size));
    }
    try (Cli.Server api =
        Cli.start(Processes.builder(folder, SMALL_HEAP, List.of(launcher, "serve", "--port", 0)))) {
      compare(
          "./fairdraw raffle",
          size ->
              Processes.run(
                      folder,
                      SMALL_HEAP,
                      launcher,
                      "raffle",
                      size + ".csv",
                      "--winners",
                      size / 10,
                      "--at",
                      "1h",
                      "--server",
                      api.url)
                  .succeeded());
      compare(
          "./fairdraw verify",
          size ->
              Processes.run(
                      folder,
                      SMALL_HEAP,
                      launcher,
                      "verify",
                      "--key",
                      HOUSE.key().keyId(),
                      size + ".json")
                  .succeeded());
      // With no start-up to hide behind.
      var house = new House(api.url, Api.OPERATOR_KEY);
      compare(
          "House.create, warm",
          size ->
              house.create(
                  new JointRequest(List.of(raffles.get(size))).open().drawIn(Duration.ofHours(1))));
      compare(
          "POST /verify, warm",
          size -> assertThat(house.verify(rounds.get(size)).prizes().winners()).hasSize(size / 10));
    }
  }

  static double compare(String what, Step step) {
    Map<Integer, List<Double>> millis = new HashMap<>();
    for (int turn = 0; turn < 12; turn++) {
      for (int size : SIZES) {
        long started = System.nanoTime();
        step.run(size);
        if (turn >= 5) {
          millis
              .computeIfAbsent(size, key -> new ArrayList<>())
              .add(Benchmarks.millisSince(started));
        }
      }
    }
    double small = Benchmarks.median(millis.get(SIZES.get(0)));
    double large = Benchmarks.median(millis.get(SIZES.get(1)));
    Benchmarks.report(
        "%s: %.0f ms for 10,000, %.0f ms for 100,000, %.1f times; %s",
        what, small, large, large / small, Benchmarks.atMost(large / small, 12));
    return large;
  }

  // A player's seed stands in for the beacon, whose check takes the same time at any size.
  private static String round(Raffle raffle) {
    Secret secret = Secret.of(new byte[Joint.SECRET_BYTES]);
    JointReceipt receipt =
        Joint.commit(
            new Header("raffle", 1, 2, "", List.of()),
            new JointSetup(List.of(raffle), List.of(Sha256.hex(Api.seed(0))), 0),
            secret,
            HOUSE);
    return FairdrawJson.write(Joint.reveal(receipt, secret, Map.of(0, Api.seed(0)), null));
  }
}
