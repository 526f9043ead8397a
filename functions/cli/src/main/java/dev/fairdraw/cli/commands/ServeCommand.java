package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.commit.Backend;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.local.data.DataFolder;
import dev.fairdraw.local.server.Gateway;
import dev.fairdraw.local.server.LocalServer;
import dev.fairdraw.local.server.Table;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.aws.Priming;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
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
      "Run both functions and the sweep.",
      "The operator key is FAIRDRAW_OPERATOR_KEY or has a hash in FAIRDRAW_OPERATOR_KEY_HASHES."
          + " With neither, it makes one and prints it.",
      "Organisers' keys have their entries in FAIRDRAW_ORGANISERS."
    })
public final class ServeCommand implements Callable<Integer> {
  @Option(names = "--port", description = "The port, or 0 for any free one (default: 8080).")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: 127.0.0.1).")
  private String host = "127.0.0.1";

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description =
          "The public address, for players' links. It turns the table off, and needs a strong key.")
  private @Nullable String baseUrl;

  @Option(
      names = "--relay",
      paramLabel = "URL",
      description = "A drand relay to fetch beacons from. There is none by default.")
  private List<String> relays = new ArrayList<>();

  @Option(
      names = "--witness",
      paramLabel = "VKEY@URL",
      description = "A witness to cosign the register; up to four. There is none by default.")
  private List<String> witnesses = new ArrayList<>();

  @Option(
      names = "--end-overdue",
      description = "Have the sweep end every game that is past its revealBy.")
  private boolean endOverdue;

  @Mixin private final StoreOptions store = new StoreOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    InetAddress address = address();
    boolean reachable = !address.isLoopbackAddress() || baseUrl != null;
    Settings environment = Settings.fromEnvironment();
    ServerKey key = ServerKey.of(environment, reachable);
    // No playable table with a real key or a public address: whoever got its link could make games.
    String tableKey = reachable || store.onAws() ? null : KeygenCommand.newKey();
    Settings settings =
        settings(environment, key.hash() + "," + (tableKey == null ? "" : Sha256.hex(tableKey)));
    // The port comes first, so that a clash leaves no folder and no keys behind.
    var server = new LocalServer(address, port);

    DataFolder folder = store.onAws() ? null : DataFolder.open(store.folder());
    Gateway gateway =
        Gateway.on(
            folder == null
                ? onAws(settings)
                : folder.backend(Verifiers.QUICKNET, Clock.systemUTC()),
            settings,
            System.err::println);
    Table table = tableKey == null ? null : new Table(gateway, tableKey);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  server.stop();
                  // Closing folds SQLite's log into games.db, so a stopped server leaves its games
                  // in that one file.
                  Optional.ofNullable(folder).ifPresent(DataFolder::closeStore);
                }));
    server.start(gateway, table);

    System.out.println(
        "Games:        "
            + (folder == null
                ? "KMS and DynamoDB"
                : Terminal.safe(store.folder() + (folder.madeKeys() ? " (new keys made)" : ""))));
    System.out.println("Operator key: " + key.shown());
    if (settings.list(Settings.RELAYS).isEmpty()) {
      System.out.println(
          "Relays:       none, so no draw will happen by itself; give --relay"
              + " https://api.drand.sh");
    }
    if (table != null) {
      System.out.println("Play a game:  " + server.url() + table.link());
    }
    System.out.println("New raffle:   " + settings.baseUrl().orElse(server.url()) + "/new");
    System.out.println("Listening on  " + server.url());
    Thread.currentThread().join();
    return 0;
  }

  private InetAddress address() {
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new SetupException(
          "--host must be an address of this machine, such as 127.0.0.1, or 0.0.0.0 for all of"
              + " them.");
    }
  }

  private static Backend onAws(Settings settings) {
    settings.required(Settings.TABLE);
    Backend backend =
        Backend.onAws(
            new Aws(settings).requireCredentials(),
            settings,
            Verifiers.QUICKNET,
            Clock.systemUTC());
    // A table that does not exist should stop the start, and not fail the first request.
    Priming.despiteOutage(() -> backend.store().find(Priming.NO_GAME));
    return backend;
  }

  private Settings settings(Settings environment, String keyHashes) {
    Map<String, String> added =
        Map.of(
            Settings.OPERATOR_KEY_HASHES,
            keyHashes,
            Settings.RELAYS,
            String.join(",", relays),
            Settings.WITNESSES,
            String.join(",", witnesses));
    Map<String, Object> replaced =
        Json.object(
            Settings.BASE_URL, baseUrl == null ? null : Settings.httpUrl("--base-url", baseUrl),
            Settings.END_OVERDUE, endOverdue ? "true" : null);
    return new Settings(
        name -> {
          String value = environment.optional(name).orElse("");
          return added.containsKey(name)
              ? value + "," + added.get(name)
              : (String) replaced.getOrDefault(name, value);
        });
  }
}
