package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A hash in hex, read as other sites' formulas read it. */
record Digest(String hex) {
  // Looking an algorithm up costs more than using it.
  private static final ThreadLocal<Map<String, Mac>> MACS = ThreadLocal.withInitial(HashMap::new);

  static Digest m256(String key, String message) {
    return m256(key.getBytes(UTF_8), message.getBytes(UTF_8));
  }

  static Digest m256(byte[] key, byte[] message) {
    return hmac("HmacSHA256", key, message);
  }

  static Digest m512(String key, String message) {
    return hmac("HmacSHA512", key.getBytes(UTF_8), message.getBytes(UTF_8));
  }

  static Digest sha512(String text) {
    try {
      return new Digest(Hex.of(MessageDigest.getInstance("SHA-512").digest(text.getBytes(UTF_8))));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has SHA-512", e);
    }
  }

  private static Digest hmac(String name, byte[] key, byte[] message) {
    try {
      Mac hmac = MACS.get().get(name);
      if (hmac == null) {
        hmac = Mac.getInstance(name);
        MACS.get().put(name, hmac);
      }
      hmac.init(new SecretKeySpec(key, name));
      return new Digest(Hex.of(hmac.doFinal(message)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has " + name, e);
    }
  }

  /** The number that so many digits give, from a place counted from 0. */
  long at(int place, int digits) {
    return Long.parseLong(hex, place, place + digits, 16);
  }

  /** The protocol's {@code w}. */
  long word() {
    return at(0, 8);
  }

  /** The protocol's {@code X}. */
  double fraction() {
    return at(0, 13) / 0x1p52;
  }

  /** The first aligned group of so many digits that is under the bound, if there is one. */
  LongStream firstUnder(int digits, long bound) {
    return IntStream.range(0, hex.length() / digits)
        .mapToLong(group -> at(group * digits, digits))
        .filter(value -> value < bound)
        .limit(1);
  }

  /** The protocol's {@code L}. */
  LongStream lucky() {
    return firstUnder(5, 1_000_000);
  }
}
