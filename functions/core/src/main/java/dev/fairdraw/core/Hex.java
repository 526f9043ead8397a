package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Lower-case hex, the protocol's form for bytes. */
final class Hex {
  private static final byte[] DIGITS = "0123456789abcdef".getBytes(UTF_8);

  private static final boolean[] IS_DIGIT = new boolean['f' + 1];

  static {
    for (byte digit : DIGITS) {
      IS_DIGIT[digit] = true;
    }
  }

  private Hex() {}

  static String of(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }

  /** Writes the digits as ASCII into {@code text}, which is twice as long. */
  static void write(byte[] bytes, byte[] text) {
    for (int i = 0; i < bytes.length; i++) {
      text[2 * i] = DIGITS[(bytes[i] >> 4) & 15];
      text[2 * i + 1] = DIGITS[bytes[i] & 15];
    }
  }

  static String ofText(String text) {
    return of(text.getBytes(UTF_8));
  }

  static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex);
  }

  static boolean isLowerCaseHex(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 'f' || !IS_DIGIT[c]) {
        return false;
      }
    }
    return true;
  }
}
