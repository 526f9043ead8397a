package dev.fairdraw.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.UnavailableException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Takes an event to its route, turns any failure into a problem, and logs one line. */
public final class Router {
  private final Map<String, Function<Request, Response>> routes;
  private final Optional<String> baseUrl;
  private final String stack;
  private final Consumer<String> log;

  /** {@code routes} are by route key, such as {@code GET /games/{id}}. */
  public Router(
      Map<String, Function<Request, Response>> routes, Settings settings, Consumer<String> log) {
    this.routes = routes;
    this.baseUrl = settings.baseUrl();
    this.stack = settings.optional(Settings.STACK).orElse("local");
    this.log = log;
  }

  public Set<String> routeKeys() {
    return routes.keySet();
  }

  public byte[] handle(byte[] event) {
    var entry = new LogEntry();
    var request =
        new Request(Fields.parse(new String(event, UTF_8), Fields.Names.EXACT), baseUrl, entry);
    entry.game(request.id());
    Response response = answer(request, entry);
    log.accept(entry.line(request.routeKey(), response.status(), request.requestId(), stack));
    return response.toPayload();
  }

  private Response answer(Request request, LogEntry entry) {
    try {
      Function<Request, Response> route = routes.get(request.routeKey());
      if (route == null) {
        throw new RefusedException(
            RefusedException.Code.NOT_FOUND, "There is no such route. See /openapi.json.");
      }
      return route.apply(request);
    } catch (RefusedException refused) {
      entry.refusal(refused.code());
      return Problems.of(refused);
    } catch (UnreadableException unreadable) {
      entry.refusal(unreadable.code());
      return Problems.of(unreadable);
    } catch (UnavailableException outage) {
      entry.outage(outage);
      return Problems.unavailable(outage.detail());
    } catch (RuntimeException fault) {
      entry.fault(fault);
      return Problems.internal(request.requestId());
    }
  }
}
