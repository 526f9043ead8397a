package dev.fairdraw.core;

import java.nio.ByteBuffer;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.params.KeyParameter;

/** PBKDF2-HMAC (RFC 8018) with one block of output, which is all that the protocol takes. */
final class Pbkdf2 {
  private Pbkdf2() {}

  static byte[] sha256(byte[] password, byte[] salt, int iterations) {
    return onJdk(Hmac.sha256(password), salt, iterations);
  }

  static byte[] sha512(byte[] password, byte[] salt, int iterations) {
    return onJdk(Hmac.sha512(password), salt, iterations);
  }

  static byte[] with(Digest digest, byte[] password, byte[] salt, int iterations) {
    var generator = new PKCS5S2ParametersGenerator(digest);
    generator.init(password, salt, iterations);
    return ((KeyParameter) generator.generateDerivedMacParameters(digest.getDigestSize() * 8))
        .getKey();
  }

  // The JDK's own PBKDF2 takes only text as a password, and beta's holds raw bytes.
  private static byte[] onJdk(Hmac hmac, byte[] salt, int iterations) {
    byte[] u = hmac.of(ByteBuffer.allocate(salt.length + 4).put(salt).putInt(1).array());
    byte[] result = u.clone();
    for (int i = 1; i < iterations; i++) {
      hmac.into(u, u);
      for (int j = 0; j < result.length; j++) {
        result[j] ^= u[j];
      }
    }
    return result;
  }
}
