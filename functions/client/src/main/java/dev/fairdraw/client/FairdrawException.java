package dev.fairdraw.client;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/** Every failure of a call. It never holds the operator key. */
public final class FairdrawException extends RuntimeException {
  private final String code;
  private final int status;
  private final @Nullable String field;
  private final @Nullable String gameId;
  private final @Nullable Long playCount;

  FairdrawException(
      String code,
      String detail,
      int status,
      @Nullable String field,
      @Nullable String gameId,
      @Nullable Long playCount) {
    super(detail);
    this.code = code;
    this.status = status;
    this.field = field;
    this.gameId = gameId;
    this.playCount = playCount;
  }

  FairdrawException(String code, String detail, int status, @Nullable String gameId) {
    this(code, detail, status, null, gameId, null);
  }

  /** A request that is refused before it is sent. */
  static FairdrawException invalid(InvalidFieldException e) {
    return new FairdrawException(
        "invalid-field", requireNonNull(e.getMessage()), 0, e.field(), null, null);
  }

  /**
   * The API's code, or else {@code unreachable}, {@code throttled}, {@code redirected} or {@code
   * bad-reply}.
   */
  public String code() {
    return code;
  }

  /** The HTTP status, or 0 if there was no answer. */
  public int status() {
    return status;
  }

  /** The field to blame, if there is one. */
  public @Nullable String field() {
    return field;
  }

  /** The game that the call was about. After a failed {@code create}, repeat it with this id. */
  public @Nullable String gameId() {
    return gameId;
  }

  /** With {@code wrong-nonce}: how many plays the service has on record. */
  public @Nullable Long playCount() {
    return playCount;
  }

  public String detail() {
    return requireNonNull(getMessage());
  }

  /**
   * Whether the service was out of reach. The call may have taken effect, and is safe to repeat.
   */
  public boolean isOutage() {
    return code.equals("unreachable") || Connection.isPassing(status);
  }
}
