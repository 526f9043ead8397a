package dev.fairdraw.kit;

import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** Reaches the stores behind the product's back. */
public final class Stored {
  private Stored() {}

  public static Map<String, AttributeValue> key(String gameId) {
    return Map.of("gameId", AttributeValue.fromS(gameId));
  }

  static AttributeValue attribute(Object value) {
    return value instanceof Number
        ? AttributeValue.fromN(value.toString())
        : AttributeValue.fromS(value.toString());
  }

  /** Runs a statement on a data folder's store, and gives its rows as text. */
  public static String sql(Path folder, String sql, Object... values) {
    try (var connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("games.db"));
        var statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      var text = new StringBuilder();
      ResultSet rows = statement.executeQuery();
      while (rows.next()) {
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
          text.append(rows.getString(column)).append(' ');
        }
      }
      return text.toString();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
