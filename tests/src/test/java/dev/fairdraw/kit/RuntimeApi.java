package dev.fairdraw.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

/** Lambda's Runtime API on loopback, for one function. */
final class RuntimeApi implements AutoCloseable {
  final BlockingQueue<byte[]> events = new LinkedBlockingQueue<>();
  final BlockingQueue<String> answers = new LinkedBlockingQueue<>();

  /** The error that start-up reported, or the empty text once the client asks for an event. */
  final CompletableFuture<String> started = new CompletableFuture<>();

  private final Loopback server = new Loopback(this::handle);

  String address() {
    return "127.0.0.1:" + server.port();
  }

  private void handle(HttpExchange exchange) throws IOException, InterruptedException {
    String path = exchange.getRequestURI().getPath();
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    // The client's native code crashes on a reply with no content type.
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    if (path.endsWith("/invocation/next")) {
      started.complete("");
      byte[] event = events.take();
      exchange
          .getResponseHeaders()
          .set("Lambda-Runtime-Aws-Request-Id", UUID.randomUUID().toString());
      exchange
          .getResponseHeaders()
          .set("Lambda-Runtime-Deadline-Ms", Long.toString(System.currentTimeMillis() + 29_000));
      Loopback.reply(exchange, 200, new String(event, UTF_8));
      return;
    }
    if (path.contains("/invocation/")) {
      answers.add(body);
    } else if (path.endsWith("/error")) {
      started.complete(body);
    }
    Loopback.reply(exchange, path.endsWith("/restore/next") ? 200 : 202, "");
  }

  @Override
  public void close() {
    server.close();
  }
}
