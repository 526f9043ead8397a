package dev.fairdraw.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.json.internal.fields.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;

/**
 * The JDK's HTTP client, held to a time and a size that a slow or hostile server cannot stretch.
 */
record JdkTransport(HttpClient client) implements Transport {
  static final String BINARY = "application/octet-stream";
  private static final String TOO_LONG = "the reply is too long";

  JdkTransport {
    if (client.followRedirects() != HttpClient.Redirect.NEVER) {
      throw new IllegalArgumentException(
          "The client must not follow redirects: they could carry the operator key elsewhere.");
    }
  }

  /** Made at its first use, since it starts a thread and loads the trust store. */
  static final class Shared {
    static final Transport INSTANCE =
        new JdkTransport(HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build());

    private Shared() {}
  }

  @Override
  public Response send(Request request) throws IOException, InterruptedException {
    HttpRequest.Builder http = HttpRequest.newBuilder(request.uri());
    // Asked for here, since a transport of somebody else's may not unpack it.
    http.header("accept-encoding", "gzip");
    request.headers().forEach(http::setHeader);
    if (!request.method().equals("GET")) {
      http.method(request.method(), HttpRequest.BodyPublishers.ofString(request.body()));
    }
    var body = new ByteArrayOutputStream();
    var tooLong = new CompletableFuture<HttpResponse<Void>>();
    CompletableFuture<HttpResponse<Void>> exchange =
        client.sendAsync(
            http.build(),
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                chunk -> {
                  if (body.size() <= Json.MAX_ROUND) {
                    chunk.ifPresent(body::writeBytes);
                  } else {
                    tooLong.completeExceptionally(new IOException(TOO_LONG));
                  }
                }));
    try {
      // The client's own time-out ends with the headers.
      HttpResponse<Void> response =
          exchange
              .applyToEither(tooLong, whole -> whole)
              .get(request.timeout().toMillis(), TimeUnit.MILLISECONDS);
      Map<String, String> headers = new HashMap<>();
      response
          .headers()
          .map()
          .forEach(
              (name, values) ->
                  headers.put(name.toLowerCase(Locale.ROOT), String.join(",", values)));
      boolean binary = BINARY.equals(request.headers().get("accept"));
      byte[] bytes = body.toByteArray();
      if (bytes.length > 0
          && headers.getOrDefault("content-encoding", "").matches("(?i)(x-)?gzip")) {
        bytes = unzipped(bytes);
        headers.keySet().removeAll(Set.of("content-encoding", "content-length"));
      }
      return new Response(
          response.statusCode(), headers, new String(bytes, binary ? ISO_8859_1 : UTF_8));
    } catch (TimeoutException e) {
      throw new IOException("it did not answer in time", e);
    } catch (ExecutionException e) {
      throw new IOException(why(requireNonNull(e.getCause())), e);
    } finally {
      exchange.cancel(true);
    }
  }

  private static byte[] unzipped(byte[] gzip) throws IOException {
    byte[] bytes;
    try (var in = new GZIPInputStream(new ByteArrayInputStream(gzip), 8192)) {
      bytes = in.readNBytes(Json.MAX_ROUND + 1);
    } catch (IOException e) {
      throw new IOException("the reply's gzip is damaged", e);
    }
    if (bytes.length > Json.MAX_ROUND) {
      throw new IOException(TOO_LONG);
    }
    return bytes;
  }

  // The JDK leaves the two commonest failures without a message.
  private static String why(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedAddressException) {
        return "there is no such host";
      }
    }
    return failure instanceof ConnectException
        ? "nothing answers at that address"
        : requireNonNullElse(failure.getMessage(), "the connection failed");
  }
}
