package dev.fairdraw.core.tlog;

/**
 * Something from a log is malformed, or does not lead to its root. The message quotes none of it.
 */
public final class BadLogException extends RuntimeException {
  public BadLogException(String message) {
    super(message);
  }

  static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new BadLogException(complaint);
    }
  }
}
