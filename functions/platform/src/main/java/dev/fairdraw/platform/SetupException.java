package dev.fairdraw.platform;

/** A setting or a file that the operator must put right. The message names it. */
public final class SetupException extends RuntimeException {
  public SetupException(String message) {
    super(message);
  }
}
