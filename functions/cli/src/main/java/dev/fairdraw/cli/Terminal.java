package dev.fairdraw.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.regex.Pattern;

/** Output for people. Text from a round or a site can neither move the cursor nor hide a line. */
public final class Terminal {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private Terminal() {}

  public static String safe(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(match -> "\\\\u%04x".formatted(match.group().codePointAt(0)));
  }

  static void warn(String message) {
    System.err.println("fairdraw: " + safe(message));
  }

  /** Standard output, buffered, and unlike {@code System.out} not silent about a full disk. */
  static Writer out() {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
  }
}
