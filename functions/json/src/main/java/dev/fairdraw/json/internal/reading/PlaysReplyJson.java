package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Slip;
import dev.fairdraw.json.internal.fields.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reply to {@code plays}, as the service gives it and a game server passes it on. */
public final class PlaysReplyJson {
  private PlaysReplyJson() {}

  /** {@code results} are left out while a hand is still to be played. */
  public static Map<String, Object> write(
      String gameId, @Nullable List<List<Long>> results, Slip slip, long revealBy) {
    return Json.object(
        "gameId",
        gameId,
        "results",
        results,
        "playCount",
        slip.playCount(),
        "head",
        slip.head(),
        "slip",
        slip.signature(),
        "revealBy",
        revealBy);
  }
}
