package dev.fairdraw.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.http.Response;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** HTTP on 127.0.0.1 in front of a {@link Gateway}, with the CORS that API Gateway would add. */
public final class LocalServer {
  private static final int THREADS = 32;
  private static final int BACKLOG = 512;
  // Enough that a client that sends too much gets to read its 413, instead of a reset.
  private static final int DRAINED = 16 << 20;

  private final HttpServer server;

  public LocalServer(int port) throws IOException {
    if (port < 0 || port > 65_535) {
      throw new SetupException("--port must be from 0 to 65535.");
    }
    // Without this, each reply waits 40 ms for the client's delayed acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.drainAmount", Integer.toString(DRAINED));
    System.setProperty("sun.net.httpserver.maxReqTime", "30");
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port),
              BACKLOG);
    } catch (BindException e) {
      throw new SetupException(
          "Port " + port + " is in use or not allowed. Choose another with --port.");
    }
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  public void start(Gateway gateway, @Nullable Table table) {
    server.setExecutor(Executors.newFixedThreadPool(THREADS));
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            send(exchange, answer(exchange, gateway, table));
          }
        });
    server.start();
  }

  private Response answer(HttpExchange exchange, Gateway gateway, @Nullable Table table)
      throws IOException {
    String method = exchange.getRequestMethod();
    String path = requireNonNullElse(exchange.getRequestURI().getPath(), "");
    Map<String, String> headers =
        new HashMap<>(
            Map.of("host", url().substring("http://".length()), "x-forwarded-proto", "http"));
    exchange
        .getRequestHeaders()
        .forEach(
            (name, values) -> headers.put(name.toLowerCase(Locale.ROOT), String.join(",", values)));
    // One byte past the limit is enough for the handler to refuse it.
    byte[] body = exchange.getRequestBody().readNBytes(Json.MAX_GAME_BODY + 1);
    if (table != null && path.startsWith("/table")) {
      return table.call(
          method,
          path,
          requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""),
          headers,
          body);
    }
    Response response =
        method.equals("OPTIONS")
            ? new Response(
                204,
                Map.of(
                    "access-control-allow-methods",
                    "GET,POST",
                    "access-control-allow-headers",
                    "authorization,content-type,if-none-match",
                    "access-control-max-age",
                    "3600"),
                "")
            : gateway.call(method, path, headers, body);
    return response
        .with("access-control-allow-origin", "*")
        .with("access-control-expose-headers", "etag,location,retry-after");
  }

  private static void send(HttpExchange exchange, Response response) throws IOException {
    byte[] body =
        exchange.getRequestMethod().equals("HEAD") ? new byte[0] : response.body().getBytes(UTF_8);
    exchange.getRequestBody().close();
    response.headers().forEach(exchange.getResponseHeaders()::set);
    exchange.sendResponseHeaders(response.status(), body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }
}
