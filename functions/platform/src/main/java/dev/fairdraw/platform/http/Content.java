package dev.fairdraw.platform.http;

import dev.fairdraw.platform.Lazy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** A reply's bytes. Every reply that shares them shares their gzip, which is made once. */
public final class Content {
  private final byte[] bytes;
  private final Lazy<Content> gzipped;

  private Content(byte[] bytes, int level) {
    this.bytes = bytes;
    this.gzipped = new Lazy<>(() -> of(gzip(bytes, level)));
  }

  static Content of(byte[] bytes) {
    return new Content(bytes, Deflater.BEST_SPEED);
  }

  /** For a file that is sent so often that the slowest compression pays. */
  public static Content lasting(byte[] bytes) {
    return new Content(bytes, Deflater.BEST_COMPRESSION);
  }

  byte[] bytes() {
    return bytes;
  }

  Content gzipped() {
    return gzipped.get();
  }

  private static byte[] gzip(byte[] bytes, int level) {
    var packed = new ByteArrayOutputStream();
    try (var out =
        new GZIPOutputStream(packed, 8192) {
          {
            def.setLevel(level);
          }
        }) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
