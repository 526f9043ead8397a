package dev.fairdraw.local.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.client.House;
import dev.fairdraw.client.Transport;
import dev.fairdraw.commit.Backend;
import dev.fairdraw.commit.CommitHandler;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.http.ApiFunction;
import dev.fairdraw.platform.http.Events;
import dev.fairdraw.platform.http.Problems;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.verify.VerifyHandler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Does API Gateway's job: matches a route, builds its event, and calls the real handler. */
public final class Gateway {
  private final List<ApiFunction> functions;
  private final AtomicLong requests = new AtomicLong();

  public Gateway(ApiFunction commit, ApiFunction verify) {
    this.functions = List.of(commit, verify);
  }

  /** Both functions on one backend. */
  public static Gateway on(Backend backend, Settings settings, Consumer<String> log) {
    return new Gateway(
        new CommitHandler(backend, settings, log),
        new VerifyHandler(backend.store(), backend.signer()::key, backend.chain(), settings, log));
  }

  /** A client whose calls come straight here, as if they had been sent to {@code host}. */
  public House house(String host, String operatorKey) {
    return new House("http://" + host, operatorKey)
        .withTransport(
            request -> {
              Map<String, String> headers = new HashMap<>(request.headers());
              headers.putAll(Map.of("host", host, "x-forwarded-proto", "http"));
              Response response =
                  call(
                      request.method(),
                      request.uri().toString().substring(("http://" + host).length()),
                      headers,
                      request.body().getBytes(UTF_8));
              return new Transport.Response(
                  response.status(),
                  response.headers(),
                  new String(response.bytes(), response.isBinary() ? ISO_8859_1 : UTF_8));
            });
  }

  /** Does the schedule's job: one sweep. */
  public Response sweep() {
    return invoke(functions.get(0), Events.scheduled("local-" + requests.incrementAndGet()));
  }

  /** {@code target} is a path and any query. {@code headers} have lower-case names. */
  public Response call(String method, String target, Map<String, String> headers, byte[] body) {
    String[] parts = target.split("\\?", 2);
    return call(method, parts[0], parts.length == 1 ? "" : parts[1], headers, body);
  }

  Response call(
      String method, String path, String query, Map<String, String> headers, byte[] body) {
    for (ApiFunction function : functions) {
      for (String routeKey : function.routeKeys()) {
        Optional<String> id = match(routeKey, method + " " + path);
        if (id.isPresent()) {
          return invoke(
              function,
              Events.of(
                  routeKey, id.get(), query, headers, body, "local-" + requests.incrementAndGet()));
        }
      }
    }
    return Problems.of(
        new RefusedException(
            RefusedException.Code.NOT_FOUND,
            "There is no such route and method. See /openapi.json."));
  }

  /**
   * The request's {@code {id}} if it matches the route key, or the empty text for a route with
   * none. For a route that ends in {@code {proxy+}}, a slash and the rest of the path follow it.
   */
  public static Optional<String> match(String routeKey, String request) {
    if (routeKey.endsWith(Events.REST)) {
      Matcher parts =
          Pattern.compile(routeKey.replace("{id}", "([^/]+)").replace(Events.REST, "(.+)"))
              .matcher(request);
      return parts.matches()
          ? Optional.of(parts.group(1) + "/" + parts.group(2))
          : Optional.empty();
    }
    int at = routeKey.indexOf("{id}");
    if (at < 0) {
      return Optional.of("").filter(none -> request.equals(routeKey));
    }
    String after = routeKey.substring(at + "{id}".length());
    int end = request.length() - after.length();
    boolean matches =
        end > at && request.regionMatches(0, routeKey, 0, at) && request.endsWith(after);
    return matches
        ? Optional.of(request.substring(at, end)).filter(id -> !id.contains("/"))
        : Optional.empty();
  }

  private static Response invoke(ApiFunction function, byte[] event) {
    var payload = new ByteArrayOutputStream();
    try {
      function.handleRequest(new ByteArrayInputStream(event), payload, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Response.fromPayload(payload.toByteArray());
  }
}
