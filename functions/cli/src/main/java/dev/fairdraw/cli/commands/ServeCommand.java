package dev.fairdraw.cli.commands;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.cli.local.DataFolder;
import dev.fairdraw.cli.server.Gateway;
import dev.fairdraw.cli.server.LocalServer;
import dev.fairdraw.cli.server.Table;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.commit.Backend;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.aws.Priming;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = {
      "Run both functions on 127.0.0.1.",
      "The operator key is FAIRDRAW_OPERATOR_KEY, else one that it makes and prints."
    })
public final class ServeCommand implements Callable<Integer> {
  @Option(names = "--port", description = "The port, or 0 for any free one (default: 8080).")
  private int port = 8080;

  @Option(
      names = "--relay",
      paramLabel = "URL",
      description = "A drand relay to fetch beacons from. There is none by default.")
  private List<String> relays = new ArrayList<>();

  @Mixin private final StoreOptions store = new StoreOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Settings environment = Settings.fromEnvironment();
    Optional<String> givenKey = environment.optional("FAIRDRAW_OPERATOR_KEY");
    String operatorKey = givenKey.orElseGet(KeygenCommand::newKey);
    Settings settings = settings(environment, operatorKey);
    // The port comes first, so that a clash leaves no folder and no keys behind.
    var server = new LocalServer(port);
    if (store.onAws()) {
      Backend backend =
          Backend.onAws(new Aws(settings), settings, Chain.QUICKNET, Clock.systemUTC());
      Gateway gateway = Gateway.on(backend, settings, System.err::println);
      // A table that does not exist should stop the start, and not fail the first request.
      Priming.despiteOutage(() -> backend.store().find(Priming.NO_GAME));
      // No playable table here: it would let anyone on this machine make games under the real key.
      server.start(gateway, null);
      announce(server, "KMS and DynamoDB", givenKey.isPresent() ? null : operatorKey, null);
      return waitForever();
    }
    try (DataFolder folder = DataFolder.open(store.folder())) {
      // Closing folds SQLite's log into games.db, so a stopped server leaves its games in that one
      // file.
      Runtime.getRuntime().addShutdownHook(new Thread(folder::closeStore));
      Gateway gateway =
          Gateway.on(
              folder.backend(Chain.QUICKNET, Clock.systemUTC()), settings, System.err::println);
      var table = new Table(gateway, operatorKey);
      server.start(gateway, table);
      announce(
          server,
          store.folder() + (folder.madeKeys() ? " (new keys made)" : ""),
          givenKey.isPresent() ? null : operatorKey,
          table);
      return waitForever();
    }
  }

  private Settings settings(Settings environment, String operatorKey) {
    Map<String, String> added =
        Map.of(
            Settings.OPERATOR_KEY_HASHES,
            Sha256.hex(operatorKey),
            Settings.RELAYS,
            String.join(",", relays));
    return new Settings(
        name -> {
          String value = environment.optional(name).orElse("");
          return added.containsKey(name) ? value + "," + added.get(name) : value;
        });
  }

  private static void announce(
      LocalServer server, String games, @Nullable String madeKey, @Nullable Table table) {
    System.out.println("Games:        " + Terminal.safe(games));
    System.out.println(
        "Operator key: " + requireNonNullElse(madeKey, "from FAIRDRAW_OPERATOR_KEY"));
    if (table != null) {
      System.out.println("Play a game:  " + server.url() + table.link());
    }
    System.out.println("Listening on  " + server.url());
  }

  private static int waitForever() throws InterruptedException {
    Thread.currentThread().join();
    return 0;
  }
}
