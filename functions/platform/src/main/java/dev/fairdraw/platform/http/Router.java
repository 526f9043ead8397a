package dev.fairdraw.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.UnavailableException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Takes an event to its route, turns any failure into a problem, and logs one line. */
public final class Router {
  /** The route of a schedule's event. No request from a gateway can have it. */
  public static final String SCHEDULE = "schedule";

  private final Map<String, Function<Request, Response>> routes;
  private final Set<String> routeKeys;
  private final Optional<String> baseUrl;
  private final String stack;
  private final Consumer<String> log;

  /**
   * {@code routes} are by route key, such as {@code GET /games/{id}}. Each GET also answers HEAD.
   */
  public Router(
      Map<String, Function<Request, Response>> routes, Settings settings, Consumer<String> log) {
    this.routes = new HashMap<>(routes);
    routes.forEach((key, route) -> this.routes.putIfAbsent(key.replace("GET ", "HEAD "), route));
    this.routeKeys =
        this.routes.keySet().stream()
            .filter(key -> !key.equals(SCHEDULE))
            .collect(Collectors.toUnmodifiableSet());
    this.baseUrl = settings.baseUrl();
    this.stack = settings.optional(Settings.STACK).orElse("local");
    this.log = log;
  }

  /** Those that a gateway sends. */
  public Set<String> routeKeys() {
    return routeKeys;
  }

  public byte[] handle(byte[] event) {
    return handle(event, Request.LONGEST);
  }

  /** {@code left} is the time until the function is stopped. */
  byte[] handle(byte[] event, Duration left) {
    var entry = new LogEntry();
    var request =
        new Request(
            Fields.parse(new String(event, UTF_8), Fields.Names.EXACT), baseUrl, entry, left, this);
    entry.game(request.id());
    Response response =
        Gzip.asAccepted(
            answer(entry, request.requestId(), () -> route(request).apply(request)),
            request.header("accept-encoding"));
    write(entry, request.routeKey(), response, request.requestId());
    return (request.routeKey().startsWith("HEAD ") ? response.withoutBody() : response).toPayload();
  }

  private Function<Request, Response> route(Request request) {
    Function<Request, Response> route = routes.get(request.routeKey());
    if (route == null) {
      throw new RefusedException(
          RefusedException.Code.NOT_FOUND, "There is no such route. See /openapi.json.");
    }
    return route;
  }

  /**
   * One of many things that an event sets off, with a line of its own. Returns whether it
   * succeeded.
   */
  boolean task(String name, String requestId, Consumer<LogEntry> work) {
    var entry = new LogEntry();
    Response response =
        answer(
            entry,
            requestId,
            () -> {
              try {
                work.accept(entry);
              } catch (RefusedException refused) {
                // No caller will read the detail, so the log has it.
                entry.refusal(refused.detail());
                return Problems.of(refused);
              }
              return Response.json(200, Map.of());
            });
    write(entry, name, response, requestId);
    return response.status() == 200;
  }

  private void write(LogEntry entry, String route, Response response, String requestId) {
    if (!entry.isDropped()) {
      log.accept(entry.line(route, response.status(), requestId, stack));
    }
  }

  private static Response answer(LogEntry entry, String requestId, Supplier<Response> route) {
    try {
      return route.get();
    } catch (RefusedException refused) {
      entry.refusal(refused.code());
      return Problems.of(refused);
    } catch (UnreadableException unreadable) {
      entry.refusal(unreadable.code());
      return Problems.of(unreadable);
    } catch (UnavailableException outage) {
      entry.outage(outage);
      return Problems.unavailable(outage.detail(), outage.field());
    } catch (RuntimeException fault) {
      entry.fault(fault);
      return Problems.internal(requestId);
    }
  }
}
