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
public record Response(int status, Map<String, String> headers, Content content) {
  private static final String SECRET = "no-store, no-transform";
  private static final String BINARY = "application/octet-stream";

  // Text is escaped again in the payload, which could double it past Lambda's 6 MB.
  private static final int LONGEST_TEXT = 2 << 20;

  public Response(int status, Map<String, String> headers, byte[] bytes) {
    this(status, headers, Content.of(bytes));
  }

  public Response(int status, Map<String, String> headers, String body) {
    this(status, headers, body.getBytes(UTF_8));
  }

  public byte[] bytes() {
    return content.bytes();
  }

  /** The body as text. */
  public String body() {
    return new String(bytes(), UTF_8);
  }

  public boolean isBinary() {
    return BINARY.equals(headers.get("content-type"));
  }

  public static Response binary(byte[] bytes) {
    return new Response(200, of(200, BINARY, "").headers(), bytes);
  }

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
    return new Response(status, more, content);
  }

  /** Adds to the headers of the request that it depends on. */
  public Response varying(String names) {
    String before = headers.get("vary");
    return with("vary", before == null ? names : before + ", " + names);
  }

  /** Tells this service and any proxy not to compress it: its length could then give it away. */
  public Response secret() {
    return with("cache-control", SECRET);
  }

  boolean isSecret() {
    return SECRET.equals(headers.get("cache-control"));
  }

  /** The answer to HEAD. */
  public Response withoutBody() {
    return bytes().length == 0
        ? this
        : new Response(status, headers, "")
            .with("content-length", Integer.toString(bytes().length));
  }

  /** The form in which a function hands it to API Gateway. */
  byte[] toPayload() {
    boolean encoded =
        bytes().length > LONGEST_TEXT || isBinary() || headers.containsKey("content-encoding");
    return Json.write(
            Json.object(
                "statusCode",
                status,
                "headers",
                headers,
                "body",
                encoded ? Base64.getEncoder().encodeToString(bytes()) : body(),
                "isBase64Encoded",
                encoded))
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
            ? Base64.getDecoder().decode(body)
            : body.getBytes(UTF_8));
  }
}
