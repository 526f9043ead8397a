package dev.fairdraw.cli.audit;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A count that rewrites itself on standard error, if that is a terminal. */
final class Progress {
  private static final long EVERY_NANOS = 250_000_000;

  private final PrintStream err;
  private final boolean onTerminal = standardErrorIsATerminal();
  private long shownAt = System.nanoTime();
  private boolean showing;

  Progress(PrintStream err) {
    this.err = err;
  }

  // Java can tell only whether standard input and output both are, and an audit redirects those.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean standardErrorIsATerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }

  void show(long rounds) {
    if (onTerminal && System.nanoTime() - shownAt > EVERY_NANOS) {
      err.printf(Locale.ROOT, "\r%,d rounds checked", rounds);
      shownAt = System.nanoTime();
      showing = true;
    }
  }

  void clear() {
    if (showing) {
      err.print("\r" + " ".repeat(40) + "\r");
      showing = false;
    }
  }
}
