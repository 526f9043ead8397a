package dev.fairdraw.core;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The JDK's hashes. */
final class Hashes {
  private Hashes() {}

  static MessageDigest sha256() {
    return named("SHA-256");
  }

  static MessageDigest sha512() {
    return named("SHA-512");
  }

  private static MessageDigest named(String hash) {
    try {
      return MessageDigest.getInstance(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has " + hash, e);
    }
  }
}
