package dev.fairdraw.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Sha256;
import java.nio.ByteBuffer;
import java.util.UUID;

/**
 * The statement first seen under each game id. A map of strings would take over 100 MB for a
 * million games; this open-addressed table of hashes takes 24 bytes a slot.
 */
final class Statements {
  // 128 bits of the id's hash, so that no honest house is accused by chance, and 64 of the
  // statement's.
  private static final int WIDTH = 3;

  // Unknown to the house, which so cannot prepare two statements with one short hash.
  private final String salt = UUID.randomUUID().toString();
  private long[] table = new long[WIDTH * 1024];
  private int size;

  /** Remembers the receipt, and tells whether its id was first seen with another statement. */
  boolean conflicts(Receipt receipt) {
    ByteBuffer id = hash(receipt.header().gameId());
    long[] entry = {id.getLong() | 1, id.getLong(), hash(receipt.statement()).getLong()};
    int at = slot(table, entry[0], entry[1]);
    if (table[at] != 0) {
      return table[at + 2] != entry[2];
    }
    System.arraycopy(entry, 0, table, at, WIDTH);
    if (++size > table.length / WIDTH / 4 * 3) {
      grow();
    }
    return false;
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

  /** Where this id is, or else the free slot for it. A slot in use never starts with 0. */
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
