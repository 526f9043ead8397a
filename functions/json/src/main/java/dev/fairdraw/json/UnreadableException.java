package dev.fairdraw.json;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Input that is not what it should be. The message names the cause, and never quotes a value. */
public final class UnreadableException extends RuntimeException {
  /** Each prints as its {@code code} in the HTTP API. */
  public enum Code {
    MALFORMED_JSON,
    INVALID_FIELD,
    TOO_LARGE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Code code;
  private final @Nullable String field;

  public UnreadableException(Code code, String detail) {
    this(code, null, detail);
  }

  public UnreadableException(Code code, @Nullable String field, String detail) {
    super(detail);
    this.code = code;
    this.field = field;
  }

  public Code code() {
    return code;
  }

  /** The field to blame, if there is one. */
  public @Nullable String field() {
    return field;
  }

  public String detail() {
    return requireNonNull(getMessage());
  }
}
