package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Check;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.json.internal.fields.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A verdict's JSON form. */
public final class VerdictJson {
  private VerdictJson() {}

  public static Map<String, Object> of(Verdict verdict) {
    List<Object> checks = new ArrayList<>();
    for (Check check : verdict.checks()) {
      checks.add(
          Json.object("name", check.name(), "result", check.result(), "detail", check.detail()));
    }
    Map<String, Object> json =
        Json.object(
            "verdict",
            verdict.kind(),
            "trusted",
            verdict.trusted(),
            "scheme",
            verdict.scheme(),
            "gameId",
            verdict.gameId(),
            "keyId",
            verdict.keyId());
    json.putAll(outcome(verdict));
    Verdict.Registered registered = verdict.registration();
    if (registered != null) {
      json.put("registration", RegistrationJson.write(registered));
    }
    json.put("summary", verdict.summary());
    json.put("checks", checks);
    return json;
  }

  /** The fields that hold its outcome. */
  public static Map<String, Object> outcome(Verdict verdict) {
    Map<String, Object> json =
        Json.object("bulletIndex", verdict.bulletIndex(), "results", verdict.results());
    Raffle.Prizes prizes = verdict.prizes();
    if (prizes != null) {
      json.putAll(Json.object("winners", prizes.winners(), "spares", prizes.spares()));
    }
    return json;
  }
}
