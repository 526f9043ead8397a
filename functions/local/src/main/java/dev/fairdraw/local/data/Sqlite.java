package dev.fairdraw.local.data;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** One connection to one SQLite file. A write is on disk before it returns. */
final class Sqlite implements AutoCloseable {
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private static final class Write {
    final BooleanSupplier work;
    // Set only once it is on disk.
    @Nullable Boolean result;

    Write(BooleanSupplier work) {
      this.work = work;
    }
  }

  private final Queue<Write> waiting = new ConcurrentLinkedQueue<>();
  private final Path file;
  private final Connection connection;

  Sqlite(Path file, boolean readOnly) {
    this.file = file;
    var config = new SQLiteConfig();
    config.setBusyTimeout(2000);
    config.setReadOnly(readOnly);
    if (!readOnly) {
      // The write-ahead log lets an export read while the server writes.
      config.setJournalMode(SQLiteConfig.JournalMode.WAL);
      config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    }
    try {
      connection = config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    } catch (SQLException e) {
      throw new SetupException("Cannot open " + file + ": " + e.getMessage());
    }
  }

  /** Returns whether the statement gave any row. */
  boolean run(String sql, @Nullable Object... values) {
    return !query(row -> true, sql, values).isEmpty();
  }

  // Every row is read, because a statement commits, or reports that it could not, only at its end.
  synchronized <T> List<T> query(Row<T> reader, String sql, @Nullable Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      List<T> items = new ArrayList<>();
      if (statement.execute()) {
        ResultSet rows = statement.getResultSet();
        while (rows.next()) {
          items.add(reader.read(rows));
        }
      }
      return items;
    } catch (SQLException e) {
      throw new UnavailableException(
          UnavailableException.Source.OTHER,
          "The store " + file.getFileName() + " failed: " + e.getMessage());
    }
  }

  /**
   * All of the writes, or none. Callers who wait at once share a transaction, since syncing it
   * takes most of the time. So {@code writes} may run on another thread, and again after a
   * rollback.
   */
  boolean together(BooleanSupplier writes) {
    var mine = new Write(writes);
    waiting.add(mine);
    synchronized (this) {
      try {
        if (mine.result == null) {
          commitWithOthers(mine);
        }
        return requireNonNull(mine.result);
      } finally {
        waiting.remove(mine);
      }
    }
  }

  private void commitWithOthers(Write mine) {
    List<Write> group = waiting.stream().filter(write -> write.result == null).toList();
    try {
      commit(group);
    } catch (RuntimeException e) {
      if (group.size() == 1) {
        throw e;
      }
      // The fault may be another's. The others are still waiting, and each gets its own turn.
      commit(List.of(mine));
    }
  }

  private void commit(List<Write> group) {
    run("BEGIN IMMEDIATE");
    try {
      List<Boolean> results = group.stream().map(write -> write.work.getAsBoolean()).toList();
      run("COMMIT");
      for (int i = 0; i < group.size(); i++) {
        group.get(i).result = results.get(i);
      }
    } catch (RuntimeException e) {
      try {
        run("ROLLBACK");
      } catch (UnavailableException rolledBackAlready) {
        e.addSuppressed(rolledBackAlready);
      }
      throw e;
    }
  }

  @Override
  public synchronized void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw new SetupException("Cannot close " + file + ": " + e.getMessage());
    }
  }
}
