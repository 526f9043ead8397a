package dev.fairdraw.platform.store;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final Map<String, List<String>> checked = new LinkedHashMap<>();
  private long chars;

  public Parts(GameReader store) {
    this.store = store;
  }

  /** A game id cannot hold {@code #}, so this is no game's key. */
  public static String key(String gameId, long number) {
    return gameId + "#" + number;
  }

  static boolean isKey(String key) {
    return key.contains("#");
  }

  /**
   * What a game's first {@code count} parts hold; empty if one is missing or {@code reader} refuses
   * them. It must refuse any that do not lead to {@code hash}.
   */
  <T> Optional<T> read(
      String gameId, int count, String hash, Function<List<String>, Optional<T>> reader) {
    String name = key(gameId, count) + " " + hash;
    List<String> texts = count == 0 ? List.of() : recall(name);
    if (texts != null) {
      return reader.apply(texts);
    }
    List<String> keys = IntStream.range(0, count).mapToObj(number -> key(gameId, number)).toList();
    Map<String, String> found = store.parts(keys);
    if (found.size() < count) {
      return Optional.empty();
    }
    List<String> fetched = keys.stream().map(found::get).toList();
    Optional<T> read = reader.apply(fetched);
    read.ifPresent(sound -> remember(name, fetched));
    return read;
  }

  private synchronized @Nullable List<String> recall(String name) {
    return checked.get(name);
  }

  private synchronized void remember(String name, List<String> texts) {
    chars += checked.putIfAbsent(name, texts) == null ? length(texts) : 0;
    for (Iterator<List<String>> oldest = checked.values().iterator();
        chars > MOST_CHARS;
        oldest.remove()) {
      chars -= length(oldest.next());
    }
  }

  private static long length(List<String> texts) {
    return texts.stream().mapToLong(String::length).sum();
  }
}
