package dev.fairdraw.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.House;
import dev.fairdraw.client.PlaysRequest;
import dev.fairdraw.json.UnreadableException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The casino over HTTP, on this machine. A player sends their token as {@code Authorization:
 * Bearer}.
 */
public final class GameServer implements AutoCloseable {
  private static final Pattern SERIES = Pattern.compile("POST /series/([^/]+)/(plays|pick|end)");
  private static final int MOST_BYTES = 4096;

  private final Casino casino;
  private final byte[] operatorKey;
  private final HttpServer server;

  GameServer(Casino casino, String operatorKey, int port) throws IOException {
    this.casino = casino;
    this.operatorKey = operatorKey.getBytes(UTF_8);
    // Without this, each reply waits 40 ms for the client's delayed acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/", this::handle);
    server.start();
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, String> settings = System.getenv();
    String key = settings.get("FAIRDRAW_OPERATOR_KEY");
    if (key == null) {
      System.err.println("Set FAIRDRAW_OPERATOR_KEY to the key that the service was given.");
      System.exit(2);
      return;
    }
    var casino =
        new Casino(new House(settings.getOrDefault("FAIRDRAW_URL", "http://127.0.0.1:8080"), key));
    try (var server =
        new GameServer(casino, key, Integer.parseInt(settings.getOrDefault("PORT", "8081")))) {
      System.out.println("Listening on " + server.url());
      while (true) {
        TimeUnit.MINUTES.sleep(1);
        casino.endDue(Instant.now());
      }
    }
  }

  String url() {
    return "http://localhost:" + server.getAddress().getPort();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String token =
          requireNonNullElse(exchange.getRequestHeaders().getFirst("Authorization"), "")
              .replaceFirst("^Bearer ", "");
      String route = exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
      String body = new String(exchange.getRequestBody().readNBytes(MOST_BYTES), UTF_8);
      try {
        send(exchange, 200, answer(route, token, body));
      } catch (Refusal e) {
        send(exchange, e.status, requireNonNull(e.getMessage()));
      } catch (UnreadableException e) {
        send(exchange, 400, e.detail());
      } catch (FairdrawException e) {
        System.err.println(e.code() + ": " + e.detail());
        send(exchange, 503, "The casino cannot do that now. Send the same request again.");
      }
    }
  }

  private String answer(String route, String token, String body) {
    Matcher series = SERIES.matcher(route);
    String gameId = series.matches() ? series.group(1) : "";
    return switch (series.matches() ? series.group(2) : route) {
      case "POST /players" -> casino.join();
      case "GET /chips" -> Long.toString(casino.chips(token));
      case "POST /series" -> casino.start(token).toJson();
      case "plays" -> casino.play(token, gameId, PlaysRequest.fromJson(body));
      case "pick" ->
          casino
              .pick(
                  token,
                  gameId,
                  body.strip().matches("[0-9]{1,2}") ? Long.parseLong(body.strip()) : -1)
              .toString();
      case "end" -> casino.end(token, gameId).toJson();
      case "POST /restored" -> restored(token);
      default -> throw new Refusal(404, "There is no such route.");
    };
  }

  private String restored(String token) {
    if (!MessageDigest.isEqual(operatorKey, token.getBytes(UTF_8))) {
      throw new Refusal(401, "This needs the operator key.");
    }
    casino.endAll();
    return "Every series has stopped.";
  }

  private static void send(HttpExchange exchange, int status, String text) throws IOException {
    byte[] body = text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
