package dev.fairdraw.core;

import java.nio.ByteBuffer;

/** One draw's blocks, read in order as unsigned big-endian words. */
final class Words {
  private final Blocks blocks;
  private ByteBuffer block = ByteBuffer.allocate(0);
  private int next;

  Words(Blocks blocks) {
    this.blocks = blocks;
  }

  /** A number from 0 to {@code n - 1}, each exactly as likely. */
  long below(long n) {
    // 2^64 does not fit a long, so compare with the last word accepted: 2^64 - 1 - (2^64 mod n).
    long last = -1 - Long.remainderUnsigned(-n, n);
    long word;
    do {
      word = unread().getLong();
    } while (Long.compareUnsigned(word, last) > 0);
    return Long.remainderUnsigned(word, n);
  }

  long next32() {
    return Integer.toUnsignedLong(unread().getInt());
  }

  /** A number from 0 to {@code n - 1}, as the casino draws take it: no word is discarded. */
  long pick(long n) {
    return (next32() * n) >> 32;
  }

  private ByteBuffer unread() {
    if (!block.hasRemaining()) {
      block = ByteBuffer.wrap(blocks.block(next++));
    }
    return block;
  }
}
