package dev.fairdraw.platform.http;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.RefusedException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Errors as RFC 9457 problem responses. This is the only place where they become HTTP. */
public final class Problems {
  private Problems() {}

  public static Response of(RefusedException refused) {
    // Members may be a play's results, or the rows of a private list.
    return refused.members().isEmpty() ? refusal(refused) : refusal(refused).secret();
  }

  private static Response refusal(RefusedException refused) {
    Map<String, Object> problem = problem(refused.code(), refused.detail(), refused.field());
    problem.putAll(refused.members());
    return switch (refused.code()) {
      case INVALID_FIELD, UNKNOWN_SEED, INVALID_BEACON -> of(400, "Bad Request", problem);
      case UNAUTHORIZED -> of(401, "Unauthorized", problem).with("www-authenticate", "Bearer");
      case FORBIDDEN -> of(403, "Forbidden", problem);
      case NOT_FOUND -> of(404, "Not Found", problem);
      case GAME_EXISTS,
          INPUTS_MISSING,
          GAME_ENDED,
          GAME_CLOSED,
          WRONG_SCHEME,
          WRONG_NONCE,
          SERIES_FULL,
          NOT_REGISTERED ->
          of(409, "Conflict", problem);
    };
  }

  public static Response of(UnreadableException input) {
    Map<String, Object> problem = problem(input.code(), input.detail(), input.field());
    return input.code() == UnreadableException.Code.TOO_LARGE
        ? of(413, "Content Too Large", problem)
        : of(400, "Bad Request", problem);
  }

  private static Response of(int status, String title, Map<String, Object> problem) {
    Map<String, Object> body = Json.object("type", "about:blank", "title", title, "status", status);
    body.putAll(problem);
    return Response.json(status, body).with("content-type", "application/problem+json");
  }

  public static Response unavailable(String detail) {
    return unavailable(detail, null);
  }

  static Response unavailable(String detail, @Nullable String field) {
    return of(503, "Service Unavailable", problem("unavailable", detail, field))
        .with("retry-after", "1");
  }

  static Response internal(String requestId) {
    String detail =
        "The service failed. Its operator can find the cause under request id " + requestId + ".";
    return of(500, "Internal Server Error", problem("internal", detail, null));
  }

  private static Map<String, Object> problem(Object code, String detail, @Nullable String field) {
    return Json.object("code", code, "detail", detail, "field", field);
  }
}
