package dev.fairdraw.client;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a call reaches the service: the key, time-outs and retries. */
record Connection(
    String url, @Nullable String key, Transport transport, Duration timeout, int attempts) {
  private static final long FIRST_WAIT_MILLIS = 250;
  private static final long LONGEST_WAIT_MILLIS = 4000;
  private static final long LONGEST_RETRY_AFTER_MILLIS = 20_000;

  /** A {@code body} makes it a POST. */
  record Call(
      String path,
      @Nullable String body,
      boolean asOperator,
      @Nullable String gameId,
      String accept) {
    Call(String path, @Nullable String body, boolean asOperator, @Nullable String gameId) {
      this(path, body, asOperator, gameId, "application/json");
    }
  }

  // No message quotes a value: the likeliest mistake is to put the key in the wrong place.
  Connection {
    url = Limits.trim(url).replaceAll("/+$", "");
    if (!isAddress(url)) {
      throw new InvalidFieldException(
          "url", "must be the service's http or https address, with no password or query");
    }
    key = key == null ? null : Limits.trim(key);
    if (key != null && !key.matches("[ -~]+")) {
      throw new InvalidFieldException(
          "operatorKey", "must be one line of ASCII, as keygen prints it");
    }
    Limits.range("timeout", timeout.toMillis(), 1, Integer.MAX_VALUE);
    Limits.range("attempts", attempts, 1, Integer.MAX_VALUE);
  }

  private static boolean isAddress(String url) {
    try {
      var uri = new URI(url);
      return url.matches("(?i)https?://[^@?#]+")
          && uri.getHost() != null
          && uri.getPort() <= 65_535;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  // 502 and 504 are how a gateway reports the connection that it lost.
  static boolean isPassing(int status) {
    return status == 429 || (status >= 502 && status <= 504);
  }

  <T> T call(Call call, Function<String, T> reader) {
    return exchange(call, response -> reader.apply(response.body()));
  }

  /** Every call of the API is safe to repeat, once its game has an id. */
  <T> T exchange(Call call, Function<Transport.Response, T> reader) {
    Transport.Response response;
    try {
      response = persistently(request(call));
    } catch (IOException e) {
      // The cause is dropped, since its message may quote what a server echoed.
      throw new FairdrawException(
          "unreachable",
          hidden("Cannot reach " + url + ": " + e.getMessage() + "."),
          0,
          call.gameId());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FairdrawException("unreachable", "The call was interrupted.", 0, call.gameId());
    }
    if (response.status() / 100 != 2) {
      throw problem(response, call.gameId());
    }
    try {
      return Json.whenInvalid(() -> reader.apply(response));
    } catch (UnreadableException e) {
      throw badReply(e, response.status(), call.gameId());
    }
  }

  private FairdrawException badReply(UnreadableException why, int status, @Nullable String gameId) {
    String field = why.field();
    return new FairdrawException(
        "bad-reply",
        hidden("The answer of " + url + " cannot be used. " + why.detail()),
        status,
        field == null ? null : hidden(field),
        gameId,
        null);
  }

  private Transport.Request request(Call call) {
    Map<String, String> headers = new HashMap<>(Map.of("accept", call.accept()));
    String body = call.body();
    if (body != null) {

      headers.put("content-type", "application/json");
    }
    if (call.asOperator() && key != null) {
      headers.put("authorization", "Bearer " + key);
    }
    return new Transport.Request(
        body == null ? "GET" : "POST",
        URI.create(url + call.path()),
        Map.copyOf(headers),
        requireNonNullElse(body, ""),
        timeout);
  }

  private Transport.Response persistently(Transport.Request request)
      throws IOException, InterruptedException {
    for (int attempt = 1; ; attempt++) {
      long asked = 0;
      try {
        Transport.Response response = transport.send(request);
        asked = retryAfterMillis(response.headers().getOrDefault("retry-after", "0"));
        if (!isPassing(response.status())
            || attempt == attempts
            || asked > LONGEST_RETRY_AFTER_MILLIS) {
          return response;
        }
      } catch (IOException lost) {
        if (attempt == attempts) {
          throw lost;
        }
      }
      // Jitter keeps a crowd of clients from coming back together.
      long backOff = Math.min(FIRST_WAIT_MILLIS << Math.min(attempt, 8), LONGEST_WAIT_MILLIS);
      Thread.sleep(asked + ThreadLocalRandom.current().nextLong(backOff / 2, backOff));
    }
  }

  private static long retryAfterMillis(String header) {
    if (header.matches("[0-9]+")) {
      return header.length() > 9 ? Long.MAX_VALUE : 1000 * Long.parseLong(header);
    }
    try {
      Instant then = DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from);
      return Math.max(0, Duration.between(Instant.now(), then).toMillis());
    } catch (DateTimeParseException e) {
      return 0;
    }
  }

  private FairdrawException problem(Transport.Response response, @Nullable String gameId) {
    int status = response.status();
    if (status < 400) {
      return new FairdrawException(
          "redirected",
          "The answer of " + url + " is a redirect, which is never followed. Check the address.",
          status,
          gameId);
    }
    try {
      Fields problem = Fields.parse(response.body(), Fields.Names.EXACT);
      String field = problem.ifShaped("field", Shapes::text);
      return new FairdrawException(
          hidden(problem.required("code", Shapes::text)),
          hidden(problem.optional("detail", Shapes::text, "HTTP " + status)),
          status,
          field == null ? null : hidden(field),
          gameId,
          problem.ifShaped("playCount", Shapes::whole));
    } catch (UnreadableException | InvalidFieldException fromAGateway) {
      if (status == 429) {
        return new FairdrawException(
            "throttled", "The service is getting too many requests.", status, gameId);
      }
      return isPassing(status)
          ? new FairdrawException(
              "unavailable", "The gateway answered " + status + ".", status, gameId)
          : new FairdrawException(
              "bad-reply",
              "The answer of "
                  + url
                  + ", with status "
                  + status
                  + ", is not Fairdraw's. Check the address.",
              status,
              gameId);
    }
  }

  /** A proxy's error may repeat the request's headers. */
  private String hidden(String text) {
    return key == null ? text : text.replace(key, "[key]");
  }

  @Override
  public String toString() {
    return url;
  }
}
