package dev.fairdraw.local.data;

import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.platform.store.Due;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.GameStore;
import dev.fairdraw.platform.store.Item;
import dev.fairdraw.platform.store.Registers;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The game store in one SQLite file. */
public final class SqliteGameStore implements GameStore, AutoCloseable {
  private static final String COMMITTED =
      " WHERE gameId = ? AND status = 'committed' AND format <= " + Item.LATEST;
  private static final int PAGE = 256;

  private final Sqlite db;
  private final SqliteIndex index;

  SqliteGameStore(Path file, boolean readOnly) {
    db = new Sqlite(file, readOnly);
    index = new SqliteIndex(db);
    if (!readOnly) {
      run(
          """
          CREATE TABLE IF NOT EXISTS games (
            gameId TEXT PRIMARY KEY, format INTEGER NOT NULL, status TEXT NOT NULL,
            receipt TEXT NOT NULL, requestHash TEXT NOT NULL, sealed TEXT, secret TEXT,
            seeds TEXT NOT NULL, beaconSignature TEXT)
          """);
      run("CREATE TABLE IF NOT EXISTS parts (key TEXT PRIMARY KEY, part TEXT NOT NULL)");
      db.together(this::openIndex);
    }
  }

  private boolean openIndex() {
    for (String gameId : index.open()) {
      items(List.of(gameId)).forEach(item -> item.due().ifPresent(this::schedule));
    }
    return true;
  }

  @Override
  public List<Due> unfinished(Set<Due.Lane> lanes, String after, long until, int limit) {
    return index.read(lanes, after, until, limit);
  }

  @Override
  public List<Item> items(List<String> gameIds) {
    return run(
        "SELECT * FROM games WHERE gameId IN (SELECT value FROM json_each(?))",
        Json.write(gameIds));
  }

  @Override
  public void schedule(Due due) {
    index.put(due, COMMITTED);
  }

  @Override
  public void putOff(Due due) {
    index.move(due);
  }

  @Override
  public void unschedule(String gameId) {
    index.removeIfEnded(gameId);
  }

  /**
   * Writes the store as it is at one instant into an empty file, whoever is writing meanwhile. Its
   * registers are marked as a backup's.
   */
  void copyTo(Path empty) {
    run("VACUUM INTO ?", empty.toAbsolutePath().toString());
    try (var copy = new SqliteGameStore(empty, false)) {
      Registers.markAsBackup(copy);
    }
  }

  boolean isEmpty() {
    return run("SELECT * FROM games LIMIT 1").isEmpty();
  }

  @Override
  public Optional<Game> find(String gameId) {
    return first(run("SELECT * FROM games WHERE gameId = ?", gameId));
  }

  @Override
  public Map<String, String> parts(List<String> keys) {
    return db
        .query(
            row -> Map.entry(row.getString("key"), row.getString("part")),
            "SELECT * FROM parts WHERE key IN (SELECT value FROM json_each(?))",
            Json.write(keys))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @Override
  public boolean insertPart(String key, String text) {
    return db.run(
        "INSERT INTO parts VALUES (?, ?) ON CONFLICT DO NOTHING RETURNING key", key, text);
  }

  @Override
  public boolean replacePart(String key, String before, String after) {
    return db.run(
        "UPDATE parts SET part = ? WHERE key = ? AND part = ? RETURNING key", after, key, before);
  }

  // A folder may be moved, so its path says nothing. A backup is marked instead.
  @Override
  public String home() {
    return "folder";
  }

  @Override
  public boolean advance(Game before, Game after) {
    return db.run(
        "UPDATE games SET seeds = ?" + COMMITTED + " AND seeds = ? RETURNING gameId",
        after.toItem().progress(),
        before.id(),
        before.toItem().progress());
  }

  @Override
  public boolean insert(Game game) {
    Item item = game.toItem();
    return db.together(
        () -> {
          boolean inserted = insert(item);
          if (inserted) {
            schedule(game.due());
          }
          return inserted;
        });
  }

  private boolean insert(Item item) {
    return !run(
            "INSERT INTO games VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING RETURNING"
                + " *",
            item.gameId(),
            item.format(),
            item.status(),
            item.receipt(),
            item.requestHash(),
            item.sealed(),
            item.secret(),
            // A tenth column would stop an older release from storing any game in this folder.
            item.progress() == null ? Json.write(item.seeds()) : item.progress(),
            item.beaconSignature())
        .isEmpty();
  }

  @Override
  public Optional<Game> addSeed(String gameId, int seat, String seed) {
    return first(
        run(
            "UPDATE games SET seeds = json_patch(seeds, ?)" + COMMITTED + " RETURNING *",
            Json.write(Map.of(seat, seed)),
            gameId));
  }

  @Override
  public Optional<Game> addBeacon(String gameId, String signature) {
    return first(
        run(
            "UPDATE games SET beaconSignature = ?" + COMMITTED + " RETURNING *",
            signature,
            gameId));
  }

  @Override
  public Optional<Game> end(Game ended) {
    Item item = ended.toItem();
    return first(
        run(
            "UPDATE games SET status = ?, secret = ?, sealed = NULL, beaconSignature = coalesce(?,"
                + " beaconSignature)"
                + COMMITTED
                + (item.progress() == null
                    ? " AND (SELECT count(*) FROM json_each(seeds)) = ?"
                    : " AND seeds = ?")
                + " RETURNING *",
            item.status(),
            item.secret(),
            item.beaconSignature(),
            item.gameId(),
            item.progress() == null ? item.seeds().size() : item.progress()));
  }

  @Override
  public void forEach(Consumer<Item> visitor) {
    String after = "";
    List<Item> page;
    do {
      page = run("SELECT * FROM games WHERE gameId > ? ORDER BY gameId LIMIT " + PAGE, after);
      for (Item item : page) {
        visitor.accept(item);
        after = item.gameId();
      }
    } while (page.size() == PAGE);
  }

  private static Optional<Game> first(List<Item> items) {
    return items.stream().findFirst().map(Item::toGame);
  }

  private List<Item> run(String sql, @Nullable Object... values) {
    return db.query(SqliteGameStore::item, sql, values);
  }

  private static Item item(ResultSet row) throws SQLException {
    String gameId = row.getString("gameId");
    long format = row.getLong("format");
    if (format > Item.LATEST) {
      return Item.ofOtherFormat(gameId, format);
    }
    Map<Integer, String> seeds = new HashMap<>();
    String progress = Item.hasProgress(format) ? row.getString("seeds") : null;
    try {
      ((JsonValue.Obj) Json.parse(progress == null ? row.getString("seeds") : "{}"))
          .members()
          .forEach(
              seed ->
                  seeds.put(Integer.valueOf(seed.getKey()), Shapes.text("seeds", seed.getValue())));
    } catch (RuntimeException damaged) {
      return Item.ofOtherFormat(gameId, 0);
    }
    return new Item(
        gameId,
        format,
        row.getString("status"),
        row.getString("receipt"),
        row.getString("requestHash"),
        row.getString("sealed"),
        row.getString("secret"),
        seeds,
        row.getString("beaconSignature"),
        progress);
  }

  @Override
  public void close() {
    db.close();
  }
}
