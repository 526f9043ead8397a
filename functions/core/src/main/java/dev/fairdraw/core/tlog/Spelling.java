package dev.fairdraw.core.tlog;

import java.util.Base64;
import java.util.regex.Pattern;

/** Each number and each string of bytes has one spelling, so that a signed text has one meaning. */
final class Spelling {
  /** The largest number that JavaScript reads exactly. */
  static final long MAX = (1L << 53) - 1;

  private static final Pattern DECIMAL = Pattern.compile("0|[1-9][0-9]{0,15}");

  private Spelling() {}

  static long decimal(String text) {
    BadLogException.require(
        DECIMAL.matcher(text).matches() && Long.parseLong(text) <= MAX, "A number is malformed.");
    return Long.parseLong(text);
  }

  static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  static byte[] base64(String text) {
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(text);
    } catch (IllegalArgumentException e) {
      throw new BadLogException("Some base64 is malformed.");
    }
    BadLogException.require(base64(bytes).equals(text), "Some base64 is not canonical.");
    return bytes;
  }
}
