package dev.fairdraw.tests.register;

import static dev.fairdraw.kit.Register.proofIn;
import static dev.fairdraw.kit.Register.raffle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.client.House;
import dev.fairdraw.core.RegisterEntry;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Proof;
import dev.fairdraw.core.tlog.Tiles;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.LoopbackWitness;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A real {@code serve} gets SIGKILL at each write of a registered create, and at each call to a
 * witness.
 */
class RegisterKilledTest {
  @AutoClose private final LoopbackWitness witness = new LoopbackWitness("witness.example");
  private final Map<String, Proof> acknowledged = new HashMap<>();
  private Cli cli;
  private String[] options;
  @AutoClose private volatile Cli.Server server;

  private void start(String... store) throws IOException {
    options =
        Stream.concat(Stream.of(store), Stream.of("--witness", witness.toString()))
            .toArray(String[]::new);
    server = cli.serve(options);
  }

  /** The request dies with the server, and a new server starts. */
  private void survive(String gameId, Runnable meanwhile, Runnable heal) throws IOException {
    var request =
        CompletableFuture.supplyAsync(
            () -> server.create(raffle(gameId, "")), work -> new Thread(work).start());
    meanwhile.run();
    assertThatThrownBy(request::join).as(gameId).hasCauseInstanceOf(UncheckedIOException.class);
    server.close();
    heal.run();
    server = cli.serve(options);
  }

  /** Another game comes first, and would take the place of an entry that was not kept. */
  private void finish(String gameId) {
    for (String id : List.of("after-" + gameId, gameId)) {
      acknowledged.put(id, proofIn(Api.retrying(() -> server.create(raffle(id, "")))));
    }
  }

  private void surviveAtEachCallToTheWitness() throws IOException {
    for (int call = 0; call < 2; call++) {
      // A new process has to ask for the witness's size first, and so makes two calls.
      server.close();
      server = cli.serve(options);
      var left = new AtomicInteger(call);
      witness.first =
          exchange -> {
            if (left.getAndDecrement() == 0) {
              server.close();
            }
          };
      survive("witness" + call, () -> {}, witness::heal);
      finish("witness" + call);
    }
  }

  private void expectOneHistoryWithEveryEntry() {
    var house = new House(server.url, null);
    assertThat(house.registers()).hasSize(1);
    NoteKey key = house.registers().get(0);
    Tiles tiles = Tiles.under(house.checkpoint(key), tile -> house.tile(key, tile));
    List<String> ids =
        tiles.bundle(0).stream()
            .map(entry -> RegisterEntry.parse(entry).orElseThrow().gameId())
            .toList();
    assertThat(ids).containsExactlyInAnyOrderElementsOf(acknowledged.keySet());
    acknowledged.forEach(
        (id, proof) -> {
          assertThat(ids.get((int) proof.index())).isEqualTo(id);
          assertThat(tiles.extendsFrom(proof.checkpoint())).isTrue();
        });
    assertThat(witness.seen).allMatch(tiles::extendsFrom);
  }

  @Test
  @LongRun
  void onTheEmbeddedStore(@TempDir Path folder) throws IOException {
    cli = new Cli(folder);
    Path data = folder.resolve("data");
    start("--data", data.toString());
    sql(
        data,
        "CREATE VIEW endless AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT"
            + " count(*) FROM n");
    List<String> writes =
        List.of(
            "INSERT ON parts",
            "INSERT ON parts WHEN new.key = '#registers'",
            "INSERT ON games",
            "UPDATE ON parts",
            "UPDATE ON games");
    for (int i = 0; i < writes.size(); i++) {
      // The write never ends, and holds the store's lock until the kill.
      assertThat(
              sql(
                  data,
                  "CREATE TRIGGER stall AFTER "
                      + writes.get(i)
                      + " BEGIN SELECT * FROM endless; END"))
          .isTrue();
      survive(
          "write" + i,
          () -> {
            Processes.await("the write to stall", () -> !sql(data, "BEGIN IMMEDIATE"));
            server.close();
          },
          () -> sql(data, "DROP TRIGGER stall"));
      // The first two writes start the register, which must not exist until both have been hit.
      if (i > 0) {
        finish("write" + i);
      }
    }
    surviveAtEachCallToTheWitness();
    expectOneHistoryWithEveryEntry();
  }

  /** False if the store stays locked for a second. */
  private static boolean sql(Path data, String statement) {
    try (var connection =
            DriverManager.getConnection(
                "jdbc:sqlite:" + data.resolve("games.db") + "?busy_timeout=1000");
        var run = connection.createStatement()) {
      run.execute(statement);
      return true;
    } catch (SQLException e) {
      assertThat(e.getMessage()).contains("SQLITE_BUSY");
      return false;
    }
  }

  @Test
  @LongRun
  void onAws(@TempDir Path folder) throws IOException {
    try (var proxy = new AwsProxy("Commit", Emulator.newDeployment())) {
      cli = new Cli(folder).with(proxy.settings());
      start("--aws");
      // Each write lands after its sender is dead. The first two start the register.
      int[] writes = {0, 1, 0, 1, 2};
      for (int i = 0; i < writes.length; i++) {
        var left = new AtomicInteger(writes[i]);
        proxy.inject(
            call -> {
              if (call.matches("PutItem|UpdateItem") && left.getAndDecrement() == 0) {
                server.close();
              }
              return null;
            });
        survive("write" + i, () -> {}, proxy::heal);
        if (i > 0) {
          finish("write" + i);
        }
      }
      surviveAtEachCallToTheWitness();
      expectOneHistoryWithEveryEntry();
    }
  }
}
