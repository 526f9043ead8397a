package dev.fairdraw.local.data;

import dev.fairdraw.platform.store.Due;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The index of unfinished games, in a table of its own beside the games. */
final class SqliteIndex {
  private final Sqlite db;

  SqliteIndex(Sqlite db) {
    this.db = db;
  }

  /**
   * Makes it if need be, and returns the games that it lacks: an earlier release may have had the
   * folder at any time. The trigger works under that one too.
   */
  List<String> open() {
    db.run(
        "CREATE TABLE IF NOT EXISTS unfinished (gameId TEXT PRIMARY KEY, lane TEXT NOT NULL,"
            + " position TEXT NOT NULL)");
    db.run("CREATE INDEX IF NOT EXISTS unfinishedInOrder ON unfinished (lane, position)");
    db.run("CREATE INDEX IF NOT EXISTS committed ON games (gameId) WHERE status = 'committed'");
    db.run(
        "CREATE TRIGGER IF NOT EXISTS ending AFTER UPDATE OF status ON games WHEN new.status <>"
            + " 'committed' BEGIN DELETE FROM unfinished WHERE gameId = new.gameId; END");
    return db.query(
        row -> row.getString(1),
        "SELECT gameId FROM games WHERE status = 'committed' AND gameId NOT IN (SELECT gameId FROM"
            + " unfinished)");
  }

  List<Due> read(Set<Due.Lane> lanes, String after, long until, int limit) {
    List<Due> found = new ArrayList<>();
    for (Due.Lane lane : lanes) {
      found.addAll(
          db.query(
              row -> Due.stored(lane, row.getString(1), row.getString(2)),
              "SELECT gameId, position FROM unfinished WHERE lane = ? AND position > ? AND position"
                  + " < ? ORDER BY position LIMIT ?",
              lane.toString(),
              after,
              Due.from(until + 1),
              limit));
    }
    return found.stream().sorted().limit(limit).toList();
  }

  /** {@code onlyIf} is a condition on the game's row, whose one parameter is its id. */
  void put(Due due, String onlyIf) {
    db.run(
        "REPLACE INTO unfinished SELECT gameId, ?, ? FROM games" + onlyIf,
        due.lane().toString(),
        due.position(),
        due.gameId());
  }

  void move(Due due) {
    db.run("UPDATE unfinished SET position = ? WHERE gameId = ?", due.position(), due.gameId());
  }

  void removeIfEnded(String gameId) {
    db.run(
        "DELETE FROM unfinished WHERE gameId = ?1 AND NOT EXISTS (SELECT 1 FROM games WHERE gameId"
            + " = ?1 AND status = 'committed')",
        gameId);
  }
}
