package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

/** SHA-256, from the JDK. */
public final class Sha256 {
  private Sha256() {}

  /** The protocol's {@code H}: the hash of UTF-8 text, in hex. */
  public static String hex(String text) {
    return Hex.of(of(text.getBytes(UTF_8)));
  }

  public static byte[] of(byte[] bytes) {
    return Hashes.sha256().digest(bytes);
  }
}
