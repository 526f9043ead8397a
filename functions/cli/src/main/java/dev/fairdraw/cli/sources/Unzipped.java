package dev.fairdraw.cli.sources;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a gzip stream holds, as far as that is sound and within the limit. The JDK's own reader
 * would drop a damaged second member, or one that a pipe has yet to deliver, in silence.
 */
final class Unzipped extends InputStream {
  private static final long ALLOWANCE = 32 << 20;
  private static final int RATIO = 100;

  private final InputStream source;
  private @Nullable GzipCompressorInputStream gzip;
  private @Nullable UnreadableException defect;

  Unzipped(InputStream source) {
    this.source = source;
  }

  static boolean isGzip(BufferedInputStream in) throws IOException {
    in.mark(2);
    boolean marked = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return marked;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (defect != null) {
      return -1;
    }
    long before = expanded();
    try {
      gzip =
          gzip == null
              ? GzipCompressorInputStream.builder()
                  .setInputStream(source)
                  .setDecompressConcatenated(true)
                  .get()
              : gzip;
      int read = gzip.read(into, offset, length);
      if (expanded() > ALLOWANCE + RATIO * gzip.getCompressedCount()) {
        defect =
            new UnreadableException(
                UnreadableException.Code.TOO_LARGE,
                "The gzip data expands past 32 MiB and 100 times its own size, so the rest was not"
                    + " read. If you trust it, unpack it first.");
      }
      return read;
    } catch (IOException e) {
      defect =
          Json.malformed(
              "The gzip data is damaged or cut short, so rounds may be missing or altered. Download"
                  + " it again.");
      return expanded() > before ? (int) (expanded() - before) : -1;
    }
  }

  private long expanded() {
    return gzip == null ? 0 : gzip.getUncompressedCount();
  }

  /** The pieces of this stream, and last of all what stopped it short. */
  Pieces withItsDefect(Pieces pieces) throws IOException {
    Deque<Piece> ahead = new ArrayDeque<>();
    Runnable end =
        () -> {
          if (defect != null) {
            // A row that was cut short could read as another, and fail. JSON shows that it is
            // whole.
            Piece last = ahead.peekLast();
            if (last != null && !(pieces instanceof Splitter && last.holdsRound())) {
              ahead.removeLast();
            }
            ahead.add(new Piece(last == null ? 1 : last.line(), "", defect));
          }
        };
    return new Pieces() {
      private boolean ended;

      @Override
      public @Nullable Piece next() throws IOException {
        while (!ended && ahead.size() < 2) {
          Piece piece = pieces.next();
          if (piece == null) {
            ended = true;
            end.run();
          } else {
            ahead.add(piece);
          }
        }
        return ahead.poll();
      }
    };
  }
}
