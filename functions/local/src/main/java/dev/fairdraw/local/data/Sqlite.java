package dev.fairdraw.local.data;

import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** One connection to one SQLite file. A write is on disk before it returns. */
final class Sqlite implements AutoCloseable {
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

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

  /** All of the writes, or none. */
  synchronized boolean together(BooleanSupplier writes) {
    run("BEGIN IMMEDIATE");
    try {
      boolean result = writes.getAsBoolean();
      run("COMMIT");
      return result;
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
