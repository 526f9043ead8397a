package dev.fairdraw.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.json.internal.fields.Json;
import java.util.Base64;
import java.util.Map;

/** Builds the events that API Gateway would send, for {@code serve} and for priming. */
public final class Events {
  /** Stands for the rest of a path. SAM knows it under this name alone. */
  public static final String REST = "{proxy+}";

  static final String SCHEDULED = "Scheduled Event";
  static final String LOCAL_SOURCE = "fairdraw.serve";

  private Events() {}

  /** As EventBridge's schedule sends it. */
  public static byte[] scheduled(String requestId) {
    return Json.write(
            Json.object("id", requestId, "detail-type", SCHEDULED, "source", LOCAL_SOURCE))
        .getBytes(UTF_8);
  }

  public static byte[] of(
      String routeKey, String id, Map<String, String> headers, byte[] body, String requestId) {
    return of(routeKey, id, "", headers, body, requestId);
  }

  /**
   * One event.
   *
   * @param id the path's {@code {id}}, if the route has one; then a slash and its {@link #REST}, if
   *     it has that
   * @param query as it was sent, without the question mark
   * @param headers with lower-case names
   */
  public static byte[] of(
      String routeKey,
      String id,
      String query,
      Map<String, String> headers,
      byte[] body,
      String requestId) {
    String[] route = routeKey.split(" ", 2);
    String[] values = id.split("/", route[1].endsWith(REST) ? 2 : 1);
    String rest = values.length == 2 ? values[1] : null;
    String path = route[1].replace(REST, requireNonNullElse(rest, "")).replace("{id}", values[0]);
    String text = new String(body, UTF_8);
    String type = headers.getOrDefault("content-type", "");
    // Escaping could make a large body six times larger.
    boolean textual =
        body.length <= Json.MAX_BYTES
            && (type.startsWith("text/") || type.startsWith("application/json"))
            && text.indexOf('\ufffd') < 0;
    return Json.write(
            Json.object(
                "version",
                "2.0",
                "routeKey",
                routeKey,
                "rawPath",
                path,
                "rawQueryString",
                query,
                "headers",
                headers,
                "queryStringParameters",
                query.isEmpty() ? null : Query.joined(query),
                "pathParameters",
                route[1].contains("{id}") ? Json.object("id", values[0], "proxy", rest) : null,
                "requestContext",
                Json.object(
                    "domainName",
                    headers.get("host"),
                    "http",
                    Json.object("method", route[0], "path", path),
                    "requestId",
                    requestId,
                    "stage",
                    "$default"),
                "body",
                body.length == 0 ? null : textual ? text : Base64.getEncoder().encodeToString(body),
                "isBase64Encoded",
                body.length > 0 && !textual))
        .getBytes(UTF_8);
  }
}
