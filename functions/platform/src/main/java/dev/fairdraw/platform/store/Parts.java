package dev.fairdraw.platform.store;

import dev.fairdraw.platform.Latest;
import dev.fairdraw.platform.UnavailableException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the parts that hold what does not fit a game's item. A part never changes, so the latest
 * that were read are kept, by the hash that they were checked against.
 */
public final class Parts {
  private static final int MOST_CHARS = 8 << 20;

  private final GameReader store;
  private final Latest<String, List<String>> checked = new Latest<>(MOST_CHARS, Parts::length);
  private final AtomicReference<@Nullable Begun> begun = new AtomicReference<>();

  /** What the last read had when it met an outage. Nothing of it is checked yet. */
  private record Begun(String name, Map<String, String> found) {}

  public Parts(GameReader store) {
    this.store = store;
  }

  /** A game id cannot hold {@code #}, so this is no game's key. */
  public static String key(String owner, long number) {
    return owner + "#" + number;
  }

  /**
   * Stores a game's part. Its item is about to rely on it, so one that is already there must be the
   * same.
   */
  public static void write(GameStore store, String gameId, String key, String text) {
    if (!store.insertPart(key, text) && !text.equals(store.parts(List.of(key)).get(key))) {
      throw Item.damaged(gameId);
    }
  }

  static boolean isKey(String key) {
    return key.contains("#");
  }

  /**
   * What the first {@code count} parts of a game or a list hold; empty if one is missing or {@code
   * reader} refuses them. It must refuse any that do not lead to {@code hash}.
   */
  <T> Optional<T> read(
      String owner, int count, String hash, Function<List<String>, Optional<T>> reader) {
    String name = key(owner, count) + " " + hash;
    List<String> texts = count == 0 ? List.of() : checked.get(name);
    if (texts != null) {
      return reader.apply(texts);
    }
    List<String> keys = IntStream.range(0, count).mapToObj(number -> key(owner, number)).toList();
    Map<String, String> found = fetch(name, keys);
    if (found.size() < count) {
      return Optional.empty();
    }
    List<String> fetched = keys.stream().map(found::get).toList();
    Optional<T> read = reader.apply(fetched);
    read.ifPresent(sound -> checked.put(name, fetched));
    return read;
  }

  // Starting afresh, each try under a throttle would spend the units that the next one needs.
  private Map<String, String> fetch(String name, List<String> keys) {
    Begun last =
        begun.getAndUpdate(other -> other != null && other.name().equals(name) ? null : other);
    Map<String, String> found =
        last != null && last.name().equals(name) ? last.found() : new HashMap<>();
    try {
      store.readParts(keys.stream().filter(key -> !found.containsKey(key)).toList(), found);
      return found;
    } catch (UnavailableException outage) {
      begun.set(new Begun(name, found));
      throw outage;
    }
  }

  private static long length(List<String> texts) {
    return texts.stream().mapToLong(String::length).sum();
  }
}
