package dev.fairdraw.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Sha256;
import java.nio.ByteBuffer;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.LongUnaryOperator;

/**
 * The number first given with each text. A map of strings would take over 100 MB for a million
 * games; this open-addressed table of hashes takes 24 bytes a slot.
 */
final class FirstSeen {
  // 128 bits of the text's hash, so that nobody is accused by chance, then the number.
  private static final int WIDTH = 3;

  // Unknown to the house, which so cannot prepare two texts with one short hash.
  private final String salt = UUID.randomUUID().toString();
  private long[] table = new long[WIDTH * 1024];
  private int size;

  /**
   * Gives the text's number so far, and replaces it by {@code again}; a new text gets {@code
   * first}.
   */
  OptionalLong update(String text, long first, LongUnaryOperator again) {
    ByteBuffer hash = hash(text);
    long[] entry = {hash.getLong() | 1, hash.getLong(), first};
    int at = slot(table, entry[0], entry[1]);
    if (table[at] != 0) {
      long before = table[at + 2];
      table[at + 2] = again.applyAsLong(before);
      return OptionalLong.of(before);
    }
    System.arraycopy(entry, 0, table, at, WIDTH);
    if (++size > table.length / WIDTH / 4 * 3) {
      grow();
    }
    return OptionalLong.empty();
  }

  /** A short hash to keep in a number. */
  int fingerprint(String text) {
    return hash(text).getInt();
  }

  private void grow() {
    long[] larger = new long[table.length * 2];
    for (int at = 0; at < table.length; at += WIDTH) {
      if (table[at] != 0) {
        System.arraycopy(table, at, larger, slot(larger, table[at], table[at + 1]), WIDTH);
      }
    }
    table = larger;
  }

  /** Where this hash is, or else the free slot for it. A slot in use never starts with 0. */
  private static int slot(long[] table, long high, long low) {
    int at = WIDTH * Math.floorMod(low, table.length / WIDTH);
    while (table[at] != 0 && (table[at] != high || table[at + 1] != low)) {
      at = (at + WIDTH) % table.length;
    }
    return at;
  }

  private ByteBuffer hash(String text) {
    return ByteBuffer.wrap(Sha256.of((salt + text).getBytes(UTF_8)));
  }
}
