package dev.fairdraw.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Verdict;
import java.nio.ByteBuffer;
import java.util.UUID;

/**
 * The statement first seen under each game id. A map of strings would take over 100 MB for a
 * million games; this open-addressed table of hashes takes 24 bytes a slot.
 */
final class Statements {
  // 128 bits of the id's hash, so that no honest house is accused by chance, then 62 of the
  // statement's and a bit for each ending seen.
  private static final int WIDTH = 3;
  private static final long REVEALED = 1;
  private static final long VOID = 2;
  private static final long ENDINGS = REVEALED | VOID;

  // Unknown to the house, which so cannot prepare two statements with one short hash.
  private final String salt = UUID.randomUUID().toString();
  private long[] table = new long[WIDTH * 1024];
  private int size;

  /** How a round relates to those seen before it under its id. */
  enum Sighting {
    /** Its id, or its ending, is new. */
    NEW,
    REPEAT,
    OTHER_ENDING,
    OTHER_STATEMENT
  }

  Sighting see(Receipt receipt, Verdict.Kind kind) {
    ByteBuffer id = hash(receipt.header().gameId());
    long ending = kind == Verdict.Kind.VERIFIED ? REVEALED : kind == Verdict.Kind.VOID ? VOID : 0;
    long[] entry = {
      id.getLong() | 1, id.getLong(), (hash(receipt.statement()).getLong() & ~ENDINGS) | ending
    };
    int at = slot(table, entry[0], entry[1]);
    if (table[at] == 0) {
      System.arraycopy(entry, 0, table, at, WIDTH);
      if (++size > table.length / WIDTH / 4 * 3) {
        grow();
      }
      return Sighting.NEW;
    }
    long seen = table[at + 2];
    if ((seen & ~ENDINGS) != (entry[2] & ~ENDINGS)) {
      return Sighting.OTHER_STATEMENT;
    }
    table[at + 2] |= ending;
    if (table[at + 2] == seen) {
      return Sighting.REPEAT;
    }
    return (seen & ENDINGS) == 0 ? Sighting.NEW : Sighting.OTHER_ENDING;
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
