package dev.fairdraw.local.server;

import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.http.Gzip;
import dev.fairdraw.platform.http.Problems;
import dev.fairdraw.platform.http.Response;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** HTTP in front of a {@link Gateway}, with the CORS and the schedule that AWS would add. */
public final class LocalServer {
  private static final int WORKING = 32;
  private static final int BACKLOG = 512;
  // Enough that a client that sends too much gets to read its 413, instead of a reset.
  private static final int DRAINED = 16 << 20;
  private static final int HEADERS = 32 << 10;
  private static final int GRACE_SECONDS = 25;
  private static final int SWEEP_SECONDS = 3;
  private static final int SWEEP_AFTER_FAILURE_SECONDS = 30;

  private final HttpServer server;
  private final String host;
  // Each busy connection has a thread of its own. Only a whole request takes one of these.
  private final Semaphore working = new Semaphore(WORKING, true);
  private final Transfers transfers = new Transfers();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final ScheduledExecutorService schedule = Executors.newSingleThreadScheduledExecutor();

  public LocalServer(InetAddress address, int port) throws IOException {
    if (port < 0 || port > 65_535) {
      throw new SetupException("--port must be from 0 to 65535.");
    }
    // Without this, each reply waits 40 ms for the client's delayed acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.drainAmount", Integer.toString(DRAINED));
    System.setProperty("sun.net.httpserver.maxReqTime", "30");
    System.setProperty("sun.net.httpserver.maxRspTime", "120");
    System.setProperty("sun.net.httpserver.maxReqHeaderSize", Integer.toString(HEADERS));
    System.setProperty("jdk.httpserver.maxConnections", Long.toString(Transfers.connections()));
    try {
      server = HttpServer.create(new InetSocketAddress(address, port), BACKLOG);
    } catch (BindException e) {
      throw new SetupException(
          "Port "
              + port
              + " is in use or not allowed on "
              + address.getHostAddress()
              + ". Choose another with --port or --host.");
    }
    String name = address.getHostAddress();
    host = (name.contains(":") ? "[" + name + "]" : name) + ":" + server.getAddress().getPort();
  }

  public String url() {
    return "http://" + host;
  }

  public void start(Gateway gateway, @Nullable Table table) {
    server.setExecutor(threads);
    server.createContext("/", exchange -> handle(exchange, gateway, table));
    server.start();
    schedule.execute(() -> sweep(gateway));
  }

  private void sweep(Gateway gateway) {
    int pause = SWEEP_AFTER_FAILURE_SECONDS;
    try {
      pause = gateway.sweep().status() == 200 ? SWEEP_SECONDS : pause;
    } finally {
      if (!schedule.isShutdown()) {
        var unused = schedule.schedule(() -> sweep(gateway), pause, TimeUnit.SECONDS);
      }
    }
  }

  /** Takes no new request, and waits for those that are under way. */
  public void stop() {
    schedule.shutdownNow();
    // It closes the port at once, but on Java 17 then waits the whole time if nothing is running.
    var closing = new Thread(() -> server.stop(GRACE_SECONDS));
    closing.setDaemon(true);
    closing.start();
    threads.shutdown();
    try {
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(GRACE_SECONDS);
      for (ExecutorService each : List.of(threads, schedule)) {
        var unused = each.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void handle(HttpExchange exchange, Gateway gateway, @Nullable Table table)
      throws IOException {
    try (exchange;
        Transfers.Share share = transfers.share()) {
      try {
        Response reply =
            work(
                exchange,
                share.read(exchange.getRequestBody(), Json.MAX_GAME_BODY),
                gateway,
                table);
        send(exchange, new Response(reply.status(), reply.headers(), share.hold(reply.bytes())));
      } catch (Transfers.BusyException e) {
        send(
            exchange,
            asSent(
                Problems.unavailable("Too many large transfers are under way. Try again shortly."),
                exchange));
      }
    }
  }

  private static Response asSent(Response response, HttpExchange exchange) {
    return exchange.getRequestMethod().equals("HEAD") ? response.withoutBody() : response;
  }

  private Response work(
      HttpExchange exchange, byte[] body, Gateway gateway, @Nullable Table table) {
    working.acquireUninterruptibly();
    try {
      return asSent(answer(exchange, body, gateway, table), exchange);
    } finally {
      working.release();
    }
  }

  private Response answer(
      HttpExchange exchange, byte[] body, Gateway gateway, @Nullable Table table) {
    String method = exchange.getRequestMethod();
    String path = requireNonNullElse(exchange.getRequestURI().getPath(), "");
    String query = requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    Map<String, String> headers = new HashMap<>(Map.of("host", host, "x-forwarded-proto", "http"));
    exchange
        .getRequestHeaders()
        .forEach(
            (name, values) -> headers.put(name.toLowerCase(Locale.ROOT), String.join(",", values)));
    if (table != null && path.startsWith("/table")) {
      return Gzip.asAccepted(
          table.call(method, path, query, headers, body),
          headers.getOrDefault("accept-encoding", ""));
    }
    Response response =
        method.equals("OPTIONS")
            ? new Response(
                204,
                Map.of(
                    "access-control-allow-methods",
                    "GET,HEAD,POST",
                    "access-control-allow-headers",
                    "authorization,content-type,if-none-match",
                    "access-control-max-age",
                    "3600"),
                "")
            : gateway.call(method, path, query, headers, body);
    return response
        .with("access-control-allow-origin", "*")
        .with("access-control-expose-headers", "etag,location,retry-after");
  }

  private static void send(HttpExchange exchange, Response reply) throws IOException {
    exchange.getRequestBody().close();
    reply.headers().forEach(exchange.getResponseHeaders()::set);
    exchange.sendResponseHeaders(
        reply.status(), reply.bytes().length == 0 ? -1 : reply.bytes().length);
    Transfers.write(exchange.getResponseBody(), reply.bytes());
  }
}
