package dev.fairdraw.client;

import dev.fairdraw.core.Slip;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.PlaysReplyJson;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The results of plays that are on record, and the slip that covers the whole series so far. */
public record PlaysReply(String gameId, List<List<Long>> results, Slip slip, long revealBy) {
  /** For the player's {@code series.accept}. */
  public String toJson() {
    return json(results);
  }

  /** The same without the results, for a hand that is still to be played. */
  public String slipToJson() {
    return json(null);
  }

  private String json(@Nullable List<List<Long>> shown) {
    return Json.write(PlaysReplyJson.write(gameId, shown, slip, revealBy));
  }

  @Override
  public String toString() {
    return "PlaysReply[hidden]";
  }
}
