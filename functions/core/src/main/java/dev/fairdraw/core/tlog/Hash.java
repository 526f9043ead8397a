package dev.fairdraw.core.tlog;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The hash of a leaf or of a subtree. It prints as base64. */
public final class Hash {
  static final int BYTES = 32;

  private final byte[] bytes;

  Hash(byte[] bytes) {
    BadLogException.require(bytes.length == BYTES, "A hash is not 32 bytes long.");
    this.bytes = bytes;
  }

  public static Hash ofLeaf(byte[] entry) {
    return new Hash(sha256(new byte[] {0}, entry));
  }

  static Hash ofNode(Hash left, Hash right) {
    return new Hash(sha256(new byte[] {1}, left.bytes, right.bytes));
  }

  static Hash parse(String base64) {
    return new Hash(Spelling.base64(base64));
  }

  static byte[] sha256(byte[]... parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (byte[] part : parts) {
        digest.update(part);
      }
      return digest.digest();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  byte[] bytes() {
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hash hash && Arrays.equals(bytes, hash.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return Spelling.base64(bytes);
  }
}
