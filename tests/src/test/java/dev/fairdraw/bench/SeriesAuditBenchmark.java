package dev.fairdraw.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.SeriesReceipt;
import dev.fairdraw.core.SeriesSecret;
import dev.fairdraw.core.Slip;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** {@code ./fairdraw verify} on a million plays as a whole process, in turns with a Python loop. */
final class SeriesAuditBenchmark {
  private static final TestSigner HOUSE = new TestSigner("house");

  private SeriesAuditBenchmark() {}

  static void run() throws IOException {
    Path file = millionPlays();
    List<Double> ours = new ArrayList<>();
    List<Double> peer = new ArrayList<>();
    for (int turn = 0; turn < 5; turn++) {
      peer.add(
          seconds(
              "1000000", Processes.tool("python/bin/python"), "tests/python/series_loop.py", file));
      ours.add(
          seconds("rounds: 1000000", "./fairdraw", "verify", "--key", HOUSE.key().keyId(), file));
    }
    Benchmarks.report(
        "audit of a million plays: %.2f s (%.2f to %.2f) against the Python loop's %.2f s, %.1f"
            + " times as fast; %s",
        Benchmarks.median(ours),
        Collections.min(ours),
        Collections.max(ours),
        Benchmarks.median(peer),
        Benchmarks.median(peer) / Benchmarks.median(ours),
        Benchmarks.atLeast(Benchmarks.median(peer) / Benchmarks.median(ours), 3));
  }

  private static double seconds(String prints, Object... command) {
    long started = System.nanoTime();
    Processes.Result result =
        Processes.run(Processes.ROOT, Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m"), command);
    double seconds = Benchmarks.millisSince(started) / 1000;
    assertThat(result.succeeded().out()).contains(prints);
    return seconds;
  }

  /** A thousand series of a thousand dice, with wagers of 40 bytes that differ. */
  private static Path millionPlays() throws IOException {
    Path file = Benchmarks.file("series.jsonl");
    var random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int series = 0; series < 1000; series++) {
        byte[] bytes = new byte[Series.SECRET_BYTES];
        random.nextBytes(bytes);
        Secret secret = Secret.of(bytes);
        SeriesReceipt receipt =
            Series.commit(new Header("s" + series, 1, 2, "Dice", List.of()), secret, HOUSE);
        List<Play> plays =
            Stream.generate(
                    () ->
                        new Play(
                            new CasinoDraw(CasinoDraw.Kind.DICE, 1),
                            PlaysBenchmark.wager(random.nextInt(900_000))))
                .limit(1000)
                .toList();
        Slip slip = new SeriesSecret(receipt, secret).extend(null, Api.CLIENT_SEED, plays);
        out.write(FairdrawJson.write(Series.reveal(receipt, secret, slip, plays)) + "\n");
      }
    }
    return file;
  }
}
