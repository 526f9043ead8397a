package dev.fairdraw.platform;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The values that were put last, up to a total size. Any thread may use it. */
public final class Latest<K, V> {
  private final long mostSize;
  private final ToLongFunction<V> sizeOf;
  private final Map<K, V> values = new LinkedHashMap<>();
  private long size;

  public Latest(long mostSize, ToLongFunction<V> sizeOf) {
    this.mostSize = mostSize;
    this.sizeOf = sizeOf;
  }

  public synchronized @Nullable V get(K key) {
    return values.get(key);
  }

  public synchronized void put(K key, V value) {
    V before = values.remove(key);
    values.put(key, value);
    size += sizeOf.applyAsLong(value) - (before == null ? 0 : sizeOf.applyAsLong(before));
    for (Iterator<V> oldest = values.values().iterator(); size > mostSize; oldest.remove()) {
      size -= sizeOf.applyAsLong(oldest.next());
    }
  }
}
