package dev.fairdraw.client;

import dev.fairdraw.core.Scheme;
import dev.fairdraw.json.internal.Json;
import java.time.Duration;
import java.util.Map;

/** A request for a series. */
public final class SeriesRequest extends CreateRequest<SeriesRequest> {
  public SeriesRequest() {
    this(Json.object("scheme", Scheme.SERIES));
  }

  private SeriesRequest(Map<String, Object> fields) {
    super(fields);
  }

  /** From creation until no play is taken. */
  public SeriesRequest closeWithin(Duration time) {
    return with("closeWithin", time.toSeconds());
  }

  @Override
  SeriesRequest of(Map<String, Object> changed) {
    return new SeriesRequest(changed);
  }
}
