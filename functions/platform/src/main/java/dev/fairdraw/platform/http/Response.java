package dev.fairdraw.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** What a route answers. Header names are in lower case. */
public record Response(int status, Map<String, String> headers, String body) {
  // Text is escaped again in the payload, which could double it past Lambda's 6 MB.
  private static final int LONGEST_TEXT = 2 << 20;

  /** Nothing is cached unless a route says so: a record changes until its game ends. */
  public static Response of(int status, String contentType, String body) {
    return new Response(
        status,
        Map.of(
            "content-type",
            contentType,
            "cache-control",
            "no-store",
            "x-content-type-options",
            "nosniff"),
        body);
  }

  public static Response json(int status, Object body) {
    return of(status, "application/json", Json.write(body) + "\n");
  }

  public Response with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Response(status, more, body);
  }

  /** The answer to HEAD. */
  public Response withoutBody() {
    return body.isEmpty()
        ? this
        : new Response(status, headers, "")
            .with("content-length", Integer.toString(body.getBytes(UTF_8).length));
  }

  /** The form in which a function hands it to API Gateway. */
  byte[] toPayload() {
    byte[] bytes = body.getBytes(UTF_8);
    boolean large = bytes.length > LONGEST_TEXT;
    return Json.write(
            Json.object(
                "statusCode",
                status,
                "headers",
                headers,
                "body",
                large ? Base64.getEncoder().encodeToString(bytes) : body,
                "isBase64Encoded",
                large))
        .getBytes(UTF_8);
  }

  /** Reads that form back, as API Gateway would. */
  public static Response fromPayload(byte[] payload) {
    Fields fields = Fields.parse(new String(payload, UTF_8), Fields.Names.EXACT);
    Map<String, String> headers = new HashMap<>();
    fields
        .required("headers", (field, value) -> (JsonValue.Obj) value)
        .members()
        .forEach(
            header ->
                headers.put(header.getKey(), Shapes.text(header.getKey(), header.getValue())));
    String body = fields.required("body", Shapes::text);
    return new Response(
        Math.toIntExact(fields.required("statusCode", Shapes::whole)),
        headers,
        fields.optional("isBase64Encoded", Shapes::bool, false)
            ? new String(Base64.getDecoder().decode(body), UTF_8)
            : body);
  }
}
