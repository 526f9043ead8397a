package dev.fairdraw.core;

import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** A game's random bytes. It cannot be printed, and is compared in constant time. */
public final class Secret {
  private final byte[] bytes;

  private Secret(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The bytes must come from a secure generator and serve one game only. */
  public static Secret of(byte[] bytes) {
    return new Secret(bytes.clone());
  }

  /** The bytes in the clear, for sealing them or for publishing a game that has ended. */
  public byte[] expose() {
    return bytes.clone();
  }

  String hex(int expectedBytes) {
    if (bytes.length != expectedBytes) {
      throw new IllegalArgumentException(
          "This scheme needs a secret of " + expectedBytes + " bytes");
    }
    return Hex.of(bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Secret secret && MessageDigest.isEqual(bytes, secret.bytes);
  }

  @Override
  public int hashCode() {
    return bytes.length;
  }

  @Override
  public String toString() {
    return "Secret[hidden]";
  }
}
