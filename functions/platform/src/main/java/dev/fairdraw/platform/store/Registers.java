package dev.fairdraw.platform.store;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Registration;
import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Tile;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.RegistrationJson;
import dev.fairdraw.platform.SetupException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A house's registers in its store: their list, each one's head, and its full tiles. All are parts,
 * under keys that no game's parts can have.
 */
public final class Registers {
  private static final String LIST = "#registers";

  private final GameReader store;

  public Registers(GameReader store) {
    this.store = store;
  }

  /** A value with the text that it was read from, which is the condition of replacing it. */
  public record Read<T>(T value, String text) {}

  /** The registers' keys, the current one last. */
  public Read<List<NoteKey>> list() {
    String text = part(LIST).orElse("");
    try {
      return new Read<>(
          text.isEmpty()
              ? List.of()
              : Shapes.listOf(RegistrationJson.REGISTER).read("registers", Json.parse(text)),
          text);
    } catch (UnreadableException | InvalidFieldException damaged) {
      throw new SetupException("The item " + LIST + " is damaged. Restore it from a backup.");
    }
  }

  /** Empty if it is missing or damaged. */
  public Optional<Read<RegisterHead>> head(String id) {
    return part(headKey(id))
        .flatMap(text -> RegisterHead.parse(text).map(head -> new Read<>(head, text)));
  }

  public boolean isListed(String id) {
    return list().value().stream().map(Registration::idOf).anyMatch(id::equals);
  }

  /** A tile that is in the head's tree. Throws a {@link BadLogException} if its part is damaged. */
  public byte[] tile(String id, RegisterHead head, Tile tile) {
    return head.edge().tile(tile).orElseGet(() -> tile.cut(fullTile(id, tile.source())));
  }

  private byte[] fullTile(String id, Tile tile) {
    try {
      return RegisterHead.bytes(tile.level(), Json.parse(part(tileKey(id, tile)).orElse("")));
    } catch (UnreadableException | IllegalArgumentException damaged) {
      throw new BadLogException("The item " + tileKey(id, tile) + " is missing or damaged.");
    }
  }

  /** As {@code GET /register} answers. A register whose head cannot be read has no size. */
  public Map<String, Object> json() {
    List<NoteKey> keys = list().value();
    Map<String, String> heads =
        store.parts(keys.stream().map(key -> headKey(Registration.idOf(key))).distinct().toList());
    List<Object> listed = new ArrayList<>();
    for (NoteKey key : keys) {
      String id = Registration.idOf(key);
      Long size =
          RegisterHead.parse(heads.getOrDefault(headKey(id), ""))
              .map(head -> head.checkpoint().size())
              .orElse(null);
      listed.add(Json.object("id", id, "key", key.toString(), "size", size));
    }
    return Map.of("registers", listed);
  }

  /** Stores a new register's head. It counts for nothing until it is {@link #enlist}ed. */
  public static boolean begin(GameStore store, NoteKey key, RegisterHead head) {
    String at = headKey(Registration.idOf(key));
    return store.insertPart(at, head.text())
        || head.text().equals(store.parts(List.of(at)).get(at));
  }

  /** Makes it the current one; false if the list is no longer {@code before}. */
  public static boolean enlist(GameStore store, Read<List<NoteKey>> before, NoteKey key) {
    String after =
        Json.write(
            Stream.concat(before.value().stream(), Stream.of(key)).map(NoteKey::toString).toList());
    return before.text().isEmpty()
        ? store.insertPart(LIST, after)
        : store.replacePart(LIST, before.text(), after);
  }

  /**
   * Replaces a head; false if it is no longer {@code before}. The tiles that {@code left} it were
   * on record already, so every rival writes the same parts.
   */
  public static boolean extend(
      GameStore store,
      String id,
      Read<RegisterHead> before,
      Map<Tile, byte[]> left,
      RegisterHead after) {
    left.forEach(
        (tile, bytes) -> {
          String key = tileKey(id, tile);
          String text = Json.writeCompact(RegisterHead.json(tile, bytes));
          if (!store.insertPart(key, text) && !text.equals(store.parts(List.of(key)).get(key))) {
            throw new BadLogException("The item " + key + " is not the tile that the head has.");
          }
        });
    return store.replacePart(headKey(id), before.text(), after.text());
  }

  /** The original may grow meanwhile, so a copy that grew too would sign a second history. */
  public static void markAsBackup(GameStore copy) {
    var registers = new Registers(copy);
    for (NoteKey key : registers.list().value()) {
      String id = Registration.idOf(key);
      registers
          .head(id)
          .ifPresent(
              read -> {
                RegisterHead head = read.value();
                extend(
                    copy,
                    id,
                    read,
                    Map.of(),
                    new RegisterHead("#backup", head.sealed(), head.checkpoint(), head.edge()));
              });
    }
  }

  private Optional<String> part(String key) {
    return Optional.ofNullable(store.parts(List.of(key)).get(key));
  }

  private static String headKey(String id) {
    return "#register#" + id;
  }

  private static String tileKey(String id, Tile tile) {
    return headKey(id) + "#" + tile;
  }
}
