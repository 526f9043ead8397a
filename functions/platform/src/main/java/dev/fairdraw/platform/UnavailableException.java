package dev.fairdraw.platform;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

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
  private final @Nullable String field;

  /** {@code detail} goes to the caller and to the log, so it must hold no secret. */
  public UnavailableException(Source source, String detail) {
    this(source, null, detail);
  }

  /** {@code field} is the one in the request that cannot be served until the operator acts. */
  public UnavailableException(Source source, @Nullable String field, String detail) {
    super(detail);
    this.field = field;
    this.source = source;
  }

  public Source source() {
    return source;
  }

  public @Nullable String field() {
    return field;
  }

  public String detail() {
    return requireNonNull(getMessage());
  }
}
