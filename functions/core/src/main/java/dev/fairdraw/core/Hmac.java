package dev.fairdraw.core;

import java.security.DigestException;
import java.security.MessageDigest;
import java.util.Arrays;

/**
 * HMAC under one key, on the JDK's digests, which use the processor's SHA instructions. The JDK's
 * own hashes the key again for every message; cloning the two keyed states halves the work.
 */
final class Hmac {
  // Only ever cloned. Looking an algorithm up costs more than hashing a short message.
  private static final MessageDigest SHA_256 = Hashes.sha256();
  private static final MessageDigest SHA_512 = Hashes.sha512();

  private final MessageDigest inner;
  private final MessageDigest outer;

  private Hmac(MessageDigest hash, int blockSize, byte[] secret) {
    inner = copy(hash);
    outer = copy(hash);
    byte[] key = secret.length > blockSize ? inner.digest(secret) : secret;
    absorbPad(inner, key, blockSize, 0x36);
    absorbPad(outer, key, blockSize, 0x5c);
  }

  static Hmac sha256(byte[] key) {
    return new Hmac(SHA_256, 64, key);
  }

  static Hmac sha512(byte[] key) {
    return new Hmac(SHA_512, 128, key);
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
    MessageDigest digest = copy(keyed);
    digest.update(message);
    try {
      digest.digest(out, 0, out.length);
    } catch (DigestException e) {
      throw new IllegalArgumentException("The array is shorter than the hash", e);
    }
  }

  private static MessageDigest copy(MessageDigest digest) {
    try {
      return (MessageDigest) digest.clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(
          "This Java platform has no " + digest.getAlgorithm() + " that can be cloned", e);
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
