package dev.fairdraw.lists;

/** A file that is no list, or may not be published. The message says what to change. */
public final class ListException extends RuntimeException {
  public ListException(String message) {
    super(message);
  }
}
