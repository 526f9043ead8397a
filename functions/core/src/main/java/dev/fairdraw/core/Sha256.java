package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** SHA-256, from the JDK. */
public final class Sha256 {
  private Sha256() {}

  /** The protocol's {@code H}: the hash of UTF-8 text, in hex. */
  public static String hex(String text) {
    return Hex.of(of(text.getBytes(UTF_8)));
  }

  public static byte[] of(byte[] bytes) {
    return digest().digest(bytes);
  }

  static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
