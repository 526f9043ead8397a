package dev.fairdraw.client;

import dev.fairdraw.core.Play;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.PlayJson;
import dev.fairdraw.json.internal.reading.PlaysRequestJson;
import java.util.List;

/**
 * Plays to be taken all or none. {@code nonce} is the first one's. Equal requests are one request.
 */
public record PlaysRequest(long nonce, String clientSeed, List<Play> plays) {
  public PlaysRequest {
    plays = List.copyOf(plays);
  }

  /**
   * Reads what a player's {@code series.next} gave. Check it before you pass it on.
   *
   * @throws UnreadableException with the cause, if it is no such request
   */
  public static PlaysRequest fromJson(String json) {
    return PlaysRequestJson.read(json, PlaysRequest::new);
  }

  public String toJson() {
    return Json.write(
        Json.object("nonce", nonce, "clientSeed", clientSeed, "plays", PlayJson.write(plays)));
  }
}
