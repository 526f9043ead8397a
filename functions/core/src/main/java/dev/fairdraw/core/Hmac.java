package dev.fairdraw.core;

import java.security.DigestException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/**
 * HMAC under one key, on the JDK's digests, which use the processor's SHA instructions. The JDK's
 * own hashes the key again for every message; cloning the two keyed states halves the work.
 */
final class Hmac {
  private final MessageDigest inner;
  private final MessageDigest outer;

  private Hmac(String hash, int blockSize, byte[] secret) {
    try {
      inner = MessageDigest.getInstance(hash);
      outer = MessageDigest.getInstance(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has " + hash, e);
    }
    byte[] key = secret.length > blockSize ? inner.digest(secret) : secret;
    absorbPad(inner, key, blockSize, 0x36);
    absorbPad(outer, key, blockSize, 0x5c);
  }

  static Hmac sha256(byte[] key) {
    return new Hmac("SHA-256", 64, key);
  }

  static Hmac sha512(byte[] key) {
    return new Hmac("SHA-512", 128, key);
  }

  byte[] of(byte[] message) {
    byte[] out = new byte[inner.getDigestLength()];
    into(out, message);
    return out;
  }

  /** {@code out} may be {@code message} itself. */
  void into(byte[] out, byte[] message) {
    hashInto(out, inner, message);
    hashInto(out, outer, out);
  }

  private static void hashInto(byte[] out, MessageDigest keyed, byte[] message) {
    try {
      MessageDigest digest = (MessageDigest) keyed.clone();
      digest.update(message);
      digest.digest(out, 0, out.length);
    } catch (DigestException | CloneNotSupportedException e) {
      throw new IllegalStateException(
          "This Java platform has no " + keyed.getAlgorithm() + " that can be cloned", e);
    }
  }

  private static void absorbPad(MessageDigest digest, byte[] key, int blockSize, int fill) {
    byte[] pad = Arrays.copyOf(key, blockSize);
    for (int i = 0; i < blockSize; i++) {
      pad[i] = (byte) (pad[i] ^ fill);
    }
    // In two parts: on x86, clones of a SHA-512 that took the block whole run half as fast.
    digest.update(pad, 0, 1);
    digest.update(pad, 1, blockSize - 1);
  }
}
