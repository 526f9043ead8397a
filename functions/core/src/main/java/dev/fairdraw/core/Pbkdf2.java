package dev.fairdraw.core;

import java.nio.ByteBuffer;
import java.security.DigestException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.params.KeyParameter;

/** PBKDF2-HMAC (RFC 8018) with one block of output, which is all that the protocol takes. */
final class Pbkdf2 {
  private Pbkdf2() {}

  static byte[] sha256(byte[] password, byte[] salt, int iterations) {
    return onJdk("SHA-256", 64, password, salt, iterations);
  }

  static byte[] sha512(byte[] password, byte[] salt, int iterations) {
    return onJdk("SHA-512", 128, password, salt, iterations);
  }

  static byte[] with(Digest digest, byte[] password, byte[] salt, int iterations) {
    var generator = new PKCS5S2ParametersGenerator(digest);
    generator.init(password, salt, iterations);
    return ((KeyParameter) generator.generateDerivedMacParameters(digest.getDigestSize() * 8))
        .getKey();
  }

  // The JDK's own PBKDF2 takes only text as a password, and beta's holds raw bytes. Its digests use
  // the processor's SHA instructions, and cloning the two keyed states halves the blocks hashed.
  private static byte[] onJdk(
      String hash, int blockSize, byte[] password, byte[] salt, int iterations) {
    try {
      MessageDigest inner = MessageDigest.getInstance(hash);
      MessageDigest outer = MessageDigest.getInstance(hash);
      byte[] key = password.length > blockSize ? inner.digest(password) : password;
      absorbPad(inner, key, blockSize, 0x36);
      absorbPad(outer, key, blockSize, 0x5c);

      byte[] first = ByteBuffer.allocate(salt.length + 4).put(salt).putInt(1).array();
      byte[] u = new byte[inner.getDigestLength()];
      byte[] result = new byte[u.length];
      for (int i = 0; i < iterations; i++) {
        hashInto(u, inner, i == 0 ? first : u);
        hashInto(u, outer, u);
        for (int j = 0; j < result.length; j++) {
          result[j] ^= u[j];
        }
      }
      return result;
    } catch (GeneralSecurityException | CloneNotSupportedException e) {
      throw new IllegalStateException(
          "This Java platform has no " + hash + " that can be cloned", e);
    }
  }

  private static void hashInto(byte[] out, MessageDigest keyed, byte[] message)
      throws DigestException, CloneNotSupportedException {
    MessageDigest digest = (MessageDigest) keyed.clone();
    digest.update(message);
    digest.digest(out, 0, out.length);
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
