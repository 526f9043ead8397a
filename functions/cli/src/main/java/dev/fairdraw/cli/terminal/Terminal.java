package dev.fairdraw.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.core.Prize;
import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.names.Unseen;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Output for people. Text from a round or a site can neither move the cursor nor hide a line. */
public final class Terminal {
  /**
   * The exit status of a command that cannot do its job. From {@code verify}, 1 means a failed
   * round.
   */
  public static final int TROUBLE = 2;

  private static final int COLUMNS = 80;

  private Terminal() {}

  public static String safe(String text) {
    return Unseen.IN_TEXT.marked(text);
  }

  /** An entrant's name, with whatever could make it pass for another's written out. */
  public static String name(String name) {
    return Unseen.IN_NAMES.marked(name);
  }

  /**
   * Somebody's text after a label. It is broken into indented lines here, since where the terminal
   * broke it, the rest could pass for a line of ours.
   */
  public static List<String> wrapped(String label, String theirs) {
    List<String> lines = new ArrayList<>();
    String text = safe(theirs);
    String start = label;
    int at = 0;
    do {
      int end = lineEnd(text, at, COLUMNS - label.length());
      lines.add(start + text.substring(at, end));
      start = " ".repeat(label.length() - 2) + "| ";
      at = end;
    } while (at < text.length());
    return lines;
  }

  // Any character from Hangul on is counted as wide, which at worst ends a line early.
  private static int lineEnd(String text, int start, int columns) {
    int end = start;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += text.charAt(end) < 0x1100 ? 1 : 2;
      if (used > columns && end > start) {
        int space = text.lastIndexOf(' ', end - 1);
        return space > start + (end - start) / 2 ? space + 1 : end;
      }
    }
    return end;
  }

  /** The count always comes first, so that a name cannot pass for one. */
  public static List<String> prize(Prize prize) {
    return wrapped("  %-13s".formatted("prize"), prize.count() + " × " + prize.name());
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
    if (e instanceof FairdrawException fromASite) {
      return fromASite.detail().replaceAll("\\p{Zs}+", " ");
    }
    boolean plain =
        e.getClass() == IOException.class
            || e instanceof FileNotFoundException
            || e instanceof SetupException
            || e instanceof BadLogException
            || e instanceof ListException
            || e instanceof UnavailableException
            || e instanceof UnreadableException;
    return plain ? String.valueOf(e.getMessage()) : e.toString();
  }

  /**
   * Null unless standard input and output are both a terminal. Java 22 to 24 give one regardless.
   */
  @SuppressWarnings("SystemConsoleNull")
  public static @Nullable Console console() {
    Console console = System.console();
    try {
      return console == null || Console.class.getMethod("isTerminal").invoke(console).equals(true)
          ? console
          : null;
    } catch (ReflectiveOperationException beforeJava22) {
      return console;
    }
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
