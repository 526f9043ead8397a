package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A hash in hex, read as other sites' formulas read it. */
record Digest(String hex) {
  static Digest m256(String key, String message) {
    return m256(key.getBytes(UTF_8), message.getBytes(UTF_8));
  }

  static Digest m256(byte[] key, byte[] message) {
    return new Digest(Hex.of(Hmac.sha256(key).of(message)));
  }

  static Digest m512(String key, String message) {
    return new Digest(Hex.of(Hmac.sha512(key.getBytes(UTF_8)).of(message.getBytes(UTF_8))));
  }

  static Digest sha512(String text) {
    return new Digest(Hex.of(Hashes.sha512().digest(text.getBytes(UTF_8))));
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
