package dev.fairdraw.platform;

import static java.util.Objects.requireNonNull;

/** An outage. The request may have taken effect, and repeating it is safe. */
public final class UnavailableException extends RuntimeException {
  /** What let us down. */
  public enum Source {
    KMS,
    DYNAMODB,
    SSM,
    OTHER
  }

  private final Source source;

  /** {@code detail} goes to the caller and to the log, so it must hold no secret. */
  public UnavailableException(Source source, String detail) {
    super(detail);
    this.source = source;
  }

  public Source source() {
    return source;
  }

  public String detail() {
    return requireNonNull(getMessage());
  }
}
