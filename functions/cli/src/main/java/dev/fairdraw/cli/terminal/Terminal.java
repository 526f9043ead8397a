package dev.fairdraw.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.regex.Pattern;

/** Output for people. Text from a round or a site can neither move the cursor nor hide a line. */
public final class Terminal {
  /**
   * The exit status of a command that cannot do its job. From {@code verify}, 1 means a failed
   * round.
   */
  public static final int TROUBLE = 2;

  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private Terminal() {}

  public static String safe(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(match -> "\\\\u%04x".formatted(match.group().codePointAt(0)));
  }

  public static String counted(Number count, String noun) {
    return count + " " + noun + (count.toString().equals("1") ? "" : "s");
  }

  /** A failure in one line, with its type only if it is a fault of ours. */
  public static String describe(Throwable e) {
    if (e instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
      return describe(wrapped.getCause());
    }
    if (e instanceof NoSuchFileException) {
      return "There is no file " + e.getMessage() + ".";
    }
    if (e instanceof AccessDeniedException) {
      return "Permission denied: " + e.getMessage();
    }
    boolean plain =
        e.getClass() == IOException.class
            || e instanceof FileNotFoundException
            || e instanceof FairdrawException
            || e instanceof SetupException
            || e instanceof UnavailableException
            || e instanceof UnreadableException;
    return plain ? String.valueOf(e.getMessage()) : e.toString();
  }

  public static void warn(String message) {
    System.err.println("fairdraw: " + safe(message));
  }

  /** Standard output, buffered, and unlike {@code System.out} not silent about a full disk. */
  public static Writer out() {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
  }
}
