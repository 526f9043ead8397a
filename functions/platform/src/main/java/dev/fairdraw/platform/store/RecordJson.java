package dev.fairdraw.platform.store;

import dev.fairdraw.core.SignedRound;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.RoundWriter;
import java.util.Map;
import java.util.Optional;

/** A game as the API shows it. */
public final class RecordJson {
  private RecordJson() {}

  /** The record. It is built from {@link Game#wholeRound}, so it cannot hold a secret early. */
  public static Map<String, Object> record(Game game, Parts parts, Optional<String> baseUrl) {
    SignedRound round = game.wholeRound(parts);
    Map<String, Object> json = RoundWriter.receipt(round.receipt());
    json.putAll(
        Json.object(
            "status",
            game.status(),
            "alpha",
            game.receipt().alpha(),
            "keyId",
            game.receipt().key().keyId()));
    json.putAll(game.unsignedFields());
    json.putAll(RoundWriter.stated(round));
    baseUrl.ifPresent(base -> json.put("verifyUrl", base + "/verify/" + game.id()));
    return json;
  }
}
