package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.function.LongSupplier;

/** One draw's stream of unsigned 64-bit words. */
final class Words {
  private final LongSupplier source;

  Words(LongSupplier source) {
    this.source = source;
  }

  static Words of(String beta, int draw) {
    return new Words(
        new LongSupplier() {
          private ByteBuffer block = ByteBuffer.allocate(0);
          private long counter;

          @Override
          public long getAsLong() {
            if (!block.hasRemaining()) {
              block =
                  ByteBuffer.wrap(Sha256.of((beta + ":" + draw + ":" + counter++).getBytes(UTF_8)));
            }
            return block.getLong();
          }
        });
  }

  /** A number from 0 to {@code n - 1}, each exactly as likely. */
  long below(long n) {
    // 2^64 does not fit a long, so compare with the last word accepted: 2^64 - 1 - (2^64 mod n).
    long last = -1 - Long.remainderUnsigned(-n, n);
    long word;
    do {
      word = source.getAsLong();
    } while (Long.compareUnsigned(word, last) > 0);
    return Long.remainderUnsigned(word, n);
  }
}
