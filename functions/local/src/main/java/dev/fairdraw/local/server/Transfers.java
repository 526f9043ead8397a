package dev.fairdraw.local.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;

/**
 * Reads and writes bodies. A slow client holds its body in memory for as long as it likes, so the
 * large uploads under way share one budget, and the large replies another. A small one needs none.
 */
final class Transfers {
  private static final int CHUNK = 64 << 10;

  // The page and its script are smaller, so no spent budget takes them down.
  private static final int SMALL_REPLY = 256 << 10;

  private final Semaphore uploads = budget();
  private final Semaphore replies = budget();

  private static Semaphore budget() {
    return new Semaphore((int) Math.min(Runtime.getRuntime().maxMemory() / 8 / CHUNK, 8192));
  }

  /** How many the heap can hold, each with its headers and a small upload. */
  static long connections() {
    return Math.min(Runtime.getRuntime().maxMemory() / (2 * CHUNK), 4096);
  }

  /** The budget is spent. */
  static final class BusyException extends Exception {}

  /** One exchange's share, which closing gives back. */
  final class Share implements AutoCloseable {
    private int uploaded;
    private int replied;

    private static int take(Semaphore budget, int chunks) throws BusyException {
      if (!budget.tryAcquire(chunks)) {
        throw new BusyException();
      }
      return chunks;
    }

    /** A little past {@code limit} is enough for the handler to refuse it. */
    byte[] read(InputStream in, int limit) throws IOException, BusyException {
      var body = new ByteArrayOutputStream();
      while (true) {
        byte[] chunk = in.readNBytes(CHUNK);
        body.writeBytes(chunk);
        if (chunk.length < CHUNK || body.size() > limit) {
          return body.toByteArray();
        }
        uploaded += take(uploads, 1);
      }
    }

    byte[] hold(byte[] body) throws BusyException {
      replied += take(replies, body.length <= SMALL_REPLY ? 0 : body.length / CHUNK);
      return body;
    }

    @Override
    public void close() {
      uploads.release(uploaded);
      replies.release(replied);
    }
  }

  Share share() {
    return new Share();
  }

  // In pieces, since each connection keeps a buffer twice the size of its largest write.
  static void write(OutputStream out, byte[] body) throws IOException {
    for (int at = 0; at < body.length; at += CHUNK) {
      out.write(body, at, Math.min(CHUNK, body.length - at));
    }
  }
}
