package dev.fairdraw.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.local.data.DataFolder;
import dev.fairdraw.local.data.SqliteGameStore;
import dev.fairdraw.platform.store.Item;
import dev.fairdraw.platform.store.SeriesGame;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * Plays through {@code ./fairdraw serve}: their rate, their cost along a full series, and their
 * price.
 */
final class PlaysBenchmark {
  private static final int CLIENTS = 8;
  private static final long NANOS = 8_000_000_000L;
  // KMS's ciphertext is longer than the embedded sealer's; this is a generous allowance for it.
  private static final int LONGER_CIPHERTEXT = 250;

  private final String url;

  private PlaysBenchmark(String url) {
    this.url = url;
  }

  /** Forty bytes. */
  static String wager(int number) {
    return (100_000 + number) + " on under 49.50, which pays 2 to 1";
  }

  static void run() throws IOException {
    System.setProperty("http.maxConnections", Integer.toString(CLIENTS));
    Path data = Files.createTempDirectory(Benchmarks.file(""), "data");
    ProcessBuilder serve =
        Processes.builder(
            Processes.ROOT,
            Map.of("FAIRDRAW_OPERATOR_KEY", Api.OPERATOR_KEY),
            List.of("./fairdraw", "serve", "--port", "0", "--data", data));
    try (Cli.Server api = Cli.start(serve);
        SqliteGameStore store = DataFolder.read(data)) {
      var bench = new PlaysBenchmark(api.url);
      double[] rates = {};
      // The first pass warms the server.
      for (int pass = 0; pass < 2; pass++) {
        rates =
            new double[] {
              rate(bench::joint),
              rate(end -> bench.series(1, end)),
              rate(end -> bench.series(100, end))
            };
      }
      Benchmarks.report(
          "dice a second: joint games %.0f; one play a request %.0f, %.1f times; 100 a request"
              + " %.0f, %.0f times; %s; %s",
          rates[0],
          rates[1],
          rates[1] / rates[0],
          rates[2],
          rates[2] / rates[0],
          Benchmarks.atLeast(rates[1] / rates[0], 2),
          Benchmarks.atLeast(rates[2] / rates[0], 50));
      bench.alongAFullSeries(store);
    }
  }

  /** {@code dice} rolls until the time it is given, and says how many. */
  private static double rate(LongFunction<Long> dice) {
    long started = System.nanoTime();
    Callable<Long> client = () -> dice.apply(started + NANOS);
    long rolled =
        Processes.together(Collections.nCopies(CLIENTS, client)).stream()
            .mapToLong(Long::longValue)
            .sum();
    return rolled * 1000 / Benchmarks.millisSince(started);
  }

  // Three requests, the fewest that a joint game can take.
  private long joint(long end) {
    long dice = 0;
    for (; System.nanoTime() < end; dice++) {
      String id = UUID.randomUUID().toString();
      String seed = Sha256.hex(id);
      post(
          "/games",
          Json.object(
              "scheme",
              "joint",
              "gameId",
              id,
              "playerHashes",
              List.of(Sha256.hex(seed)),
              "draws",
              List.of(Map.of("type", "dice")),
              "terms",
              wager(0)));
      post("/games/" + id + "/seeds", Map.of("seed", seed));
      post("/games/" + id + "/reveal", Map.of());
    }
    return dice;
  }

  // A thousand plays a series, with its creation and its reveal.
  private long series(int atOnce, long end) {
    long dice = 0;
    while (System.nanoTime() < end) {
      String id = create();
      for (int nonce = 0; nonce < 1000 && System.nanoTime() < end; nonce += atOnce) {
        play(id, nonce, atOnce);
        dice += atOnce;
      }
      post("/games/" + id + "/reveal", Map.of());
    }
    return dice;
  }

  private void alongAFullSeries(SqliteGameStore store) {
    String id = create();
    double[] millis = new double[10];
    long[] writeUnits = new long[10];
    long[] readUnits = new long[10];
    var game = (SeriesGame) store.get(id);
    for (int nonce = 0; nonce < 10_000; nonce++) {
      long started = System.nanoTime();
      play(id, nonce, 1);
      millis[nonce / 1000] += Benchmarks.millisSince(started);

      // DynamoDB charges an update for the larger of the item before and after.
      long before = bytes(game.toItem());
      long part =
          nonce == 0
              ? 0
              : game.progress().duePart().map(text -> text.length() + id.length() + 30).orElse(0);
      game = (SeriesGame) store.get(id);
      writeUnits[nonce / 1000] +=
          (Math.max(before, bytes(game.toItem())) + 1023) / 1024 + (part + 1023) / 1024;
      readUnits[nonce / 1000] += (before + 4095) / 4096;
    }
    Benchmarks.report(
        "last thousand plays against the first: %.0f ms against %.0f, %.2f times; %d write units"
            + " against %d, %.2f times; %s",
        millis[9],
        millis[0],
        millis[9] / millis[0],
        writeUnits[9],
        writeUnits[0],
        (double) writeUnits[9] / writeUnits[0],
        Benchmarks.atMost(
            Math.max(millis[9] / millis[0], (double) writeUnits[9] / writeUnits[0]), 1.2));

    // The prices of docs/operations.md. A series adds three requests, a signature, three other KMS
    // calls,
    // two writes of its item, and two reads of its parts.
    double perSeries = 3 * (1.20 + 0.67) + 15 + 3 * 3 + 6 * 0.625 + 100 * 0.125;
    double price = 1.20 + 0.67 + (writeUnits[0] * 0.625 + readUnits[0] * 0.125 + perSeries) / 1000;
    Benchmarks.report(
        "a million single plays: %d write and %d read units a thousand, $%.2f; %s",
        writeUnits[0], readUnits[0], price, Benchmarks.atMost(price, 6));
  }

  /** Each attribute's name and value, as DynamoDB counts an item. */
  private static int bytes(Item item) {
    return LONGER_CIPHERTEXT
        + String.join(
                "",
                "gameId",
                item.gameId(),
                "format..",
                "status",
                item.status(),
                "receipt",
                item.receipt(),
                "requestHash",
                item.requestHash(),
                "sealed",
                item.sealed(),
                "seeds...",
                "progress",
                item.progress())
            .length();
  }

  private String create() {
    String id = UUID.randomUUID().toString();
    post("/games", Map.of("scheme", "series", "gameId", id, "terms", "Dice"));
    return id;
  }

  private void play(String id, int nonce, int count) {
    post(
        "/games/" + id + "/plays",
        Map.of(
            "nonce",
            nonce,
            "clientSeed",
            Api.CLIENT_SEED,
            "plays",
            IntStream.range(nonce, nonce + count)
                .mapToObj(n -> Map.of("type", "dice", "wager", wager(n)))
                .toList()));
  }

  // The plainest client, since it shares the server's cores.
  private void post(String path, Object body) {
    try {
      var connection = (HttpURLConnection) URI.create(url + path).toURL().openConnection();
      connection.setDoOutput(true);
      Api.OPERATOR.forEach(connection::setRequestProperty);
      connection.setRequestProperty("content-type", "application/json");
      connection.getOutputStream().write(Json.write(body).getBytes(UTF_8));
      try (InputStream reply = connection.getInputStream()) {
        reply.readAllBytes();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
