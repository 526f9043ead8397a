package dev.fairdraw.platform;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.InvalidFieldException;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A request that cannot succeed as it stands. Nothing was changed. */
public final class RefusedException extends RuntimeException {
  /** Each prints as its {@code code} in the API. */
  public enum Code {
    MALFORMED_JSON,
    INVALID_FIELD,
    UNKNOWN_SEED,
    INVALID_BEACON,
    UNAUTHORIZED,
    NOT_FOUND,
    GAME_EXISTS,
    INPUTS_MISSING,
    GAME_ENDED,
    GAME_CLOSED,
    TOO_LARGE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Code code;
  private final @Nullable String field;
  private final String detail;

  public RefusedException(Code code, String detail) {
    this(code, null, detail);
  }

  public RefusedException(Code code, @Nullable String field, String detail) {
    super(detail);
    this.code = code;
    this.field = field;
    this.detail = detail;
  }

  /**
   * Runs a reader of a caller's input. Only there is a broken limit the caller's fault; anywhere
   * else it is ours, and must not be answered with a 400.
   */
  public static <T> T whenInvalid(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InvalidFieldException e) {
      throw new RefusedException(Code.INVALID_FIELD, e.field(), requireNonNull(e.getMessage()));
    }
  }

  public Code code() {
    return code;
  }

  public @Nullable String field() {
    return field;
  }

  public String detail() {
    return detail;
  }
}
