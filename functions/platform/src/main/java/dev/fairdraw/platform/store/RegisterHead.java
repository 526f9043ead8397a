package dev.fairdraw.platform.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.Edge;
import dev.fairdraw.core.tlog.Tile;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The one item of a register that changes.
 *
 * @param home the {@link GameStore#home} that it was made in
 * @param sealed the ciphertext of its key
 */
public record RegisterHead(String home, String sealed, Checkpoint checkpoint, Edge edge) {
  /** Empty if it is damaged. It checks no signature or hash. */
  static Optional<RegisterHead> parse(String text) {
    try {
      Fields head = Fields.parse(text, Fields.Names.EXACT);
      Checkpoint checkpoint = Checkpoint.parse(head.required("checkpoint", Shapes::text));
      Fields tiles = head.required("tiles", Fields.nested(Fields.Names.EXACT));
      return Optional.of(
          new RegisterHead(
              head.required("home", Shapes::text),
              head.required("sealed", Shapes::text),
              checkpoint,
              Edge.of(
                  checkpoint.size(),
                  level -> tiles.required(nameOf(level), (field, value) -> bytes(level, value)))));
    } catch (BadLogException | UnreadableException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  public String text() {
    Map<String, Object> tiles = new TreeMap<>();
    edge.tiles().forEach((tile, bytes) -> tiles.put(nameOf(tile.level()), json(tile, bytes)));
    return Json.writeCompact(
        Json.object(
            "home", home, "sealed", sealed, "checkpoint", checkpoint.toString(), "tiles", tiles));
  }

  private static String nameOf(int level) {
    return level == Tile.ENTRIES ? "entries" : Integer.toString(level);
  }

  /** Entries stay text: in base64 each append would cost a third more. */
  static Object json(Tile tile, byte[] bytes) {
    return tile.level() == Tile.ENTRIES
        ? Tile.unpack(bytes).stream().map(entry -> new String(entry, UTF_8)).toList()
        : Base64.getEncoder().encodeToString(bytes);
  }

  static byte[] bytes(int level, JsonValue json) {
    return level == Tile.ENTRIES
        ? Tile.pack(
            Shapes.listOf((field, entry) -> Shapes.text(field, entry).getBytes(UTF_8))
                .read("entries", json))
        : Base64.getDecoder().decode(Shapes.text("tile", json));
  }
}
