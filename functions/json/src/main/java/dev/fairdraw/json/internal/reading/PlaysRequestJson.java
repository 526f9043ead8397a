package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.SeriesSize;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.List;

/** The body of a request for plays, within every limit. */
public final class PlaysRequestJson {
  // Too many results for what is left of a series is series-full, even in its first request.
  private static final SeriesSize MOST = new SeriesSize(100, Long.MAX_VALUE, 100_000);

  /** Makes the reader's own type of request. */
  @FunctionalInterface
  public interface Maker<T> {
    T make(long nonce, String clientSeed, List<Play> plays);
  }

  private PlaysRequestJson() {}

  public static <T> T read(String body, Maker<T> maker) {
    return Json.whenInvalid(
        () -> {
          Fields request = Fields.parse(body, Fields.Names.EXACT);
          request.allowOnly("a request for plays", List.of("nonce", "clientSeed", "plays"));
          return maker.make(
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
