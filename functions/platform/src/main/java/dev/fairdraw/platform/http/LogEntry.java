package dev.fairdraw.platform.http;

import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Signer;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request's log line. It has no way to take a body, a header or a foreign error's message. */
public final class LogEntry {
  private final long started = System.nanoTime();
  private final Map<Metric, Long> metrics = new EnumMap<>(Metric.class);
  private boolean dropped;
  private @Nullable String gameId;
  private @Nullable String organiser;
  private @Nullable String error;

  LogEntry() {}

  public void game(@Nullable String gameId) {
    this.gameId = gameId != null && Limits.isGameId(gameId) ? gameId : null;
  }

  /** Only for a key that was recognised: the start of any other could be part of a secret. */
  public void organiser(String name) {
    organiser = name;
  }

  public void count(Metric metric) {
    measure(metric, 1);
  }

  public void measure(Metric metric, long value) {
    metrics.put(metric, value);
  }

  /** Leaves this line out of the log. */
  public void drop() {
    dropped = true;
  }

  boolean isDropped() {
    return dropped;
  }

  /** A line for a trouble that failed no request. It must hold no secret. */
  public static String warning(@Nullable String text) {
    return Json.write(Json.object("warning", text));
  }

  public void outage(UnavailableException outage) {
    error = outage.detail();
    switch (outage.source()) {
      case KMS -> count(Metric.KMS_REFUSALS);
      case DYNAMODB -> count(Metric.DYNAMODB_REFUSALS);
      case SSM -> count(Metric.SSM_REFUSALS);
      case OTHER -> {}
    }
  }

  void refusal(Object why) {
    error = why.toString();
  }

  // Only our own messages are known to hold no secret; of others, the type and the place suffice.
  public void fault(RuntimeException fault) {
    error =
        fault instanceof SetupException || fault instanceof Signer.MismatchException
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
            "organiser",
            organiser,
            "requestId",
            requestId,
            "durationMs",
            (System.nanoTime() - started) / 1_000_000,
            "error",
            error);
    if (!metrics.isEmpty()) {
      List<Object> definitions = new ArrayList<>();
      metrics.forEach(
          (metric, value) -> {
            line.put(metric.toString(), value);
            definitions.add(
                Json.object(
                    "Name", metric, "Unit", metric == Metric.SWEEP_LAG ? "Seconds" : "Count"));
          });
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
