package dev.fairdraw.platform.http;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.platform.RefusedException;
import org.jspecify.annotations.Nullable;

/** Errors as RFC 9457 problem responses. This is the only place where they become HTTP. */
public final class Problems {
  private Problems() {}

  public static Response of(RefusedException refused) {
    return switch (refused.code()) {
      case INVALID_FIELD, UNKNOWN_SEED, INVALID_BEACON -> of(400, "Bad Request", refused);
      case UNAUTHORIZED -> of(401, "Unauthorized", refused).with("www-authenticate", "Bearer");
      case NOT_FOUND -> of(404, "Not Found", refused);
      case GAME_EXISTS, INPUTS_MISSING, GAME_ENDED, GAME_CLOSED -> of(409, "Conflict", refused);
    };
  }

  public static Response of(UnreadableException input) {
    String code = input.code().toString();
    return input.code() == UnreadableException.Code.TOO_LARGE
        ? of(413, "Content Too Large", code, input.detail(), input.field())
        : of(400, "Bad Request", code, input.detail(), input.field());
  }

  static Response unavailable(String detail) {
    return of(503, "Service Unavailable", "unavailable", detail, null).with("retry-after", "1");
  }

  static Response internal(String requestId) {
    return of(
        500,
        "Internal Server Error",
        "internal",
        "The service failed. Its operator can find the cause under request id " + requestId + ".",
        null);
  }

  private static Response of(int status, String title, RefusedException refused) {
    return of(status, title, refused.code().toString(), refused.detail(), refused.field());
  }

  private static Response of(
      int status, String title, String code, String detail, @Nullable String field) {
    return Response.json(
            status,
            Json.object(
                "type",
                "about:blank",
                "title",
                title,
                "status",
                status,
                "code",
                code,
                "detail",
                detail,
                "field",
                field))
        .with("content-type", "application/problem+json");
  }
}
