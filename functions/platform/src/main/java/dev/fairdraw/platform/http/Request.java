package dev.fairdraw.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.platform.RefusedException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What the routes need of an event from API Gateway, or from a schedule. */
public final class Request {
  /** The functions' time-out. */
  static final Duration LONGEST = Duration.ofSeconds(29);

  private static final Fields.Shape<Fields> OBJECT = Fields.nested(Fields.Names.EXACT);
  private static final Pattern HOST =
      Pattern.compile("([A-Za-z0-9.-]{1,253}|\\[[0-9a-fA-F:]{2,39}])(:[0-9]{1,5})?");

  private final Fields event;
  private final Optional<String> configuredBaseUrl;
  private final LogEntry log;

  private final Duration timeLeft;
  private final Router router;

  Request(
      Fields event,
      Optional<String> configuredBaseUrl,
      LogEntry log,
      Duration timeLeft,
      Router router) {
    this.timeLeft = timeLeft;
    this.router = router;
    this.event = event;
    this.configuredBaseUrl = configuredBaseUrl;
    this.log = log;
  }

  String routeKey() {
    boolean scheduled = event.optional("detail-type", Shapes::text, "").equals(Events.SCHEDULED);
    return event.optional("routeKey", Shapes::text, scheduled ? Router.SCHEDULE : "");
  }

  /** Whether it is the schedule of {@code serve}, which comes every few seconds. */
  public boolean isLocalSchedule() {
    return event.optional("source", Shapes::text, "").equals(Events.LOCAL_SOURCE);
  }

  /** From its arrival until the function is stopped. */
  public Duration timeLeft() {
    return timeLeft;
  }

  /** Runs {@code work} with a log line of its own, on any thread. Returns whether it succeeded. */
  public boolean task(String name, Consumer<LogEntry> work) {
    return router.task(name, requestId(), work);
  }

  /** A parameter of the query; empty if it was not sent. */
  public String query(String name) {
    return nested("queryStringParameters", name);
  }

  /** Every parameter of the query. Unlike {@link #query}, it keeps repeated values apart. */
  public Map<String, List<String>> parameters() {
    return Query.parse(event.optional("rawQueryString", Shapes::text, ""));
  }

  String requestId() {
    return event.optional("id", Shapes::text, nested("requestContext", "requestId"));
  }

  /** The {@code {id}} in the path, as the caller wrote it. */
  public String id() {
    return nested("pathParameters", "id");
  }

  /** What stands in the path for {@link Events#REST}. */
  public String rest() {
    return nested("pathParameters", "proxy");
  }

  public boolean wantsHtml() {
    return header("accept").toLowerCase(Locale.ROOT).contains("text/html");
  }

  /** A header by its lower-case name; empty if it was not sent. */
  public String header(String name) {
    return nested("headers", name);
  }

  public LogEntry log() {
    return log;
  }

  public boolean isAddressConfigured() {
    return configuredBaseUrl.isPresent();
  }

  /** The configured public address, else the one that the request came to. */
  public String baseUrl() {
    return configuredBaseUrl.orElseGet(
        () -> {
          String host = nested("requestContext", "domainName");
          String stage = nested("requestContext", "stage");
          // A custom domain maps to a stage without showing its name; only the gateway's own has
          // it.
          boolean staged = host.endsWith(".amazonaws.com") && stage.matches("[\\w-]+");
          return (header("x-forwarded-proto").equals("http") ? "http://" : "https://")
              + (HOST.matcher(host).matches() ? host : "localhost")
              + (staged ? "/" + stage : "");
        });
  }

  /** The body as text, whatever its content type. */
  public String body() {
    return body(Json.MAX_BYTES);
  }

  public String body(int limit) {
    String body = event.optional("body", Shapes::text, "");
    byte[] bytes =
        event.optional("isBase64Encoded", Shapes::bool, false)
            ? Base64.getDecoder().decode(body)
            : asSent(body);

    return Text.decode(bytes, limit);
  }

  /** The body as a file, byte for byte. */
  public byte[] bytes(int limit) {
    String body = event.optional("body", Shapes::text, "");
    boolean encoded = event.optional("isBase64Encoded", Shapes::bool, false);
    if (!encoded && body.indexOf('\ufffd') >= 0) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD,
          "The file was sent as text, but is not UTF-8. Send it as application/octet-stream.");
    }
    byte[] bytes = encoded ? Base64.getDecoder().decode(body) : body.getBytes(UTF_8);
    if (bytes.length > limit) {
      throw Json.tooLarge(limit);
    }
    return bytes;
  }

  // The gateway reads a textual type as UTF-8 and replaces what is not. That spoils only the mark
  // of UTF-16 in ASCII; any other replacement could alter the terms, so it is refused.
  private static byte[] asSent(String body) {
    String unmarked =
        body.startsWith("\ufffd\ufffd") && body.indexOf('\0') >= 0 ? body.substring(2) : body;
    if (body.startsWith("\u001f\ufffd")) {
      // Spoiled gzip. Its first two bytes are enough for the reader to name it.
      return new byte[] {0x1f, (byte) 0x8b};
    }
    if (unmarked.indexOf('\ufffd') >= 0) {
      throw new UnreadableException(
          UnreadableException.Code.MALFORMED_JSON,
          "The body is not UTF-8, or holds U+FFFD unescaped. Save it as UTF-8, or send it as"
              + " application/octet-stream.");
    }
    return unmarked.getBytes(UTF_8);
  }

  private String nested(String parent, String name) {
    Fields object = event.optional(parent, OBJECT);
    return object == null ? "" : object.optional(name, Shapes::text, "");
  }
}
