package dev.fairdraw.platform;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request that cannot succeed as it stands. Nothing was changed. */
public final class RefusedException extends RuntimeException {
  /** Each prints as its {@code code} in the API. */
  public enum Code {
    INVALID_FIELD,
    UNKNOWN_SEED,
    INVALID_BEACON,
    UNAUTHORIZED,
    FORBIDDEN,
    NOT_FOUND,
    GAME_EXISTS,
    INPUTS_MISSING,
    GAME_ENDED,
    GAME_CLOSED,
    WRONG_SCHEME,
    WRONG_NONCE,
    SERIES_FULL,
    NOT_REGISTERED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Code code;
  private final @Nullable String field;
  private final String detail;
  private final Map<String, Object> members;

  public RefusedException(Code code, String detail) {
    this(code, null, detail);
  }

  public RefusedException(Code code, @Nullable String field, String detail) {
    this(code, field, detail, Map.of());
  }

  /** {@code members} are further fields of the problem, for programs to read. */
  public RefusedException(
      Code code, @Nullable String field, String detail, Map<String, Object> members) {
    super(detail);
    this.members = members;
    this.code = code;
    this.field = field;
    this.detail = detail;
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

  public Map<String, Object> members() {
    return members;
  }
}
