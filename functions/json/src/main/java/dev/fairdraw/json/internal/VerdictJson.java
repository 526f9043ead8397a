package dev.fairdraw.json.internal;

import dev.fairdraw.core.Check;
import dev.fairdraw.core.Verdict;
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
    return Json.object(
        "verdict",
        verdict.kind(),
        "trusted",
        verdict.trusted(),
        "scheme",
        verdict.scheme(),
        "gameId",
        verdict.gameId(),
        "keyId",
        verdict.keyId(),
        "bulletIndex",
        verdict.bulletIndex(),
        "results",
        verdict.results(),
        "summary",
        verdict.summary(),
        "checks",
        checks);
  }
}
