package dev.fairdraw.commit;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.SeriesSize;
import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.PlayJson;
import dev.fairdraw.json.internal.Shapes;
import java.util.List;

/** Plays to be taken all or none, within every limit. {@code nonce} is the first one's. */
record PlaysRequest(long nonce, String clientSeed, List<Play> plays) {
  // Too many results for what is left of a series is series-full, even in its first request.
  private static final SeriesSize MOST = new SeriesSize(100, Long.MAX_VALUE, 100_000);

  static PlaysRequest read(String body) {
    return Json.whenInvalid(
        () -> {
          Fields request = Fields.parse(body, Fields.Names.EXACT);
          request.allowOnly("a request for plays", List.of("nonce", "clientSeed", "plays"));
          return new PlaysRequest(
              request.required("nonce", Shapes.between(0, Limits.MAX)),
              Limits.clientSeed(request.required("clientSeed", Shapes::text)),
              withinLimits(request.required("plays", PlayJson.plays(Fields.Names.EXACT))));
        });
  }

  private static List<Play> withinLimits(List<Play> plays) {
    if (plays.isEmpty()) {
      throw new InvalidFieldException("plays", "must have at least one play");
    }
    SeriesSize.of(plays).requireWithin(MOST);
    return plays;
  }
}
