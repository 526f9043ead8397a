package dev.fairdraw.platform.http;

import dev.fairdraw.core.Limits;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request's log line. It has no way to take a body, a header or a foreign error's message. */
public final class LogEntry {
  private final long started = System.nanoTime();
  private final Set<Metric> metrics = EnumSet.noneOf(Metric.class);
  private @Nullable String gameId;
  private @Nullable String error;

  LogEntry() {}

  public void game(@Nullable String gameId) {
    this.gameId = gameId != null && Limits.isGameId(gameId) ? gameId : null;
  }

  public void count(Metric metric) {
    metrics.add(metric);
  }

  public void outage(UnavailableException outage) {
    error = outage.detail();
    switch (outage.source()) {
      case KMS -> count(Metric.KMS_REFUSALS);
      case DYNAMODB -> count(Metric.DYNAMODB_REFUSALS);
      case OTHER -> {}
    }
  }

  void refusal(Enum<?> code) {
    error = code.toString();
  }

  // Only our own messages are known to hold no secret; of others, the type and the place suffice.
  public void fault(RuntimeException fault) {
    error =
        fault instanceof SetupException
            ? fault.getMessage()
            : fault.getClass().getName()
                + " at "
                + Stream.of(fault.getStackTrace()).limit(8).toList();
  }

  /** JSON, which with metrics is also CloudWatch's embedded metric format. */
  String line(String route, int status, String requestId, String stack) {
    Map<String, Object> line =
        Json.object(
            "route",
            route,
            "status",
            status,
            "gameId",
            gameId,
            "requestId",
            requestId,
            "durationMs",
            (System.nanoTime() - started) / 1_000_000,
            "error",
            error);
    if (!metrics.isEmpty()) {
      List<Object> definitions = new ArrayList<>();
      for (Metric metric : metrics) {
        line.put(metric.toString(), 1);
        definitions.add(Json.object("Name", metric, "Unit", "Count"));
      }
      line.put("Stack", stack);
      line.put(
          "_aws",
          Json.object(
              "Timestamp",
              System.currentTimeMillis(),
              "CloudWatchMetrics",
              List.of(
                  Json.object(
                      "Namespace",
                      "Fairdraw",
                      "Dimensions",
                      List.of(List.of("Stack")),
                      "Metrics",
                      definitions))));
    }
    return Json.write(line);
  }
}
