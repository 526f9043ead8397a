package dev.fairdraw.cli.terminal;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import software.amazon.awssdk.services.kms.model.UnsupportedOperationException;

/** A count that rewrites itself on standard error, if that is a terminal. */
public final class Progress {
  private static final long EVERY_NANOS = 250_000_000;

  private final PrintStream err;
  private final boolean onTerminal = standardErrorIsATerminal();
  private long shownAt = System.nanoTime();
  private boolean showing;

  private final String what;

  public Progress(PrintStream err, String what) {
    this.err = err;
    this.what = what;
  }

  // Java can tell only whether standard input and output both are, and an audit redirects those.
  private static boolean standardErrorIsATerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Terminal.console() != null;
    }
  }

  public void show(long count) {
    if (onTerminal && System.nanoTime() - shownAt > EVERY_NANOS) {
      err.printf(Locale.ROOT, "\r%,d %s", count, what);
      shownAt = System.nanoTime();
      showing = true;
    }
  }

  public void clear() {
    if (showing) {
      err.print("\r" + " ".repeat(50) + "\r");
      showing = false;
    }
  }
}
