package dev.fairdraw.kit;

import dev.fairdraw.platform.http.Response;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** A service on a loopback port, behind a house that may change its answers. */
public final class Front implements AutoCloseable {
  /** Given the path and the honest answer. */
  public volatile BiFunction<String, Response, Response> change = (path, honest) -> honest;

  public volatile Service service;

  private final Loopback server;

  public Front(Service first) {
    service = first;
    server =
        new Loopback(
            exchange -> {
              Map<String, String> headers = new HashMap<>(Map.of("x-forwarded-proto", "http"));
              exchange
                  .getRequestHeaders()
                  .forEach(
                      (name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values.get(0)));
              String path = exchange.getRequestURI().toString();
              Response response =
                  change.apply(
                      path,
                      service
                          .gateway()
                          .call(
                              exchange.getRequestMethod(),
                              path,
                              headers,
                              exchange.getRequestBody().readAllBytes()));
              response.headers().forEach(exchange.getResponseHeaders()::set);
              exchange.sendResponseHeaders(
                  response.status(), response.bytes().length == 0 ? -1 : response.bytes().length);
              exchange.getResponseBody().write(response.bytes());
            });
  }

  public String url() {
    return server.url();
  }

  @Override
  public void close() {
    server.close();
  }
}
