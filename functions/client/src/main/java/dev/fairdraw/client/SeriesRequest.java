package dev.fairdraw.client;

import dev.fairdraw.core.Scheme;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import java.time.Duration;
import java.util.Map;

/** A request for a series. */
public final class SeriesRequest extends CreateRequest<SeriesRequest> {
  private static final long HOUR = 3600;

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
  void requireOwnFields(ReceiptCheck check) {
    long within = check.revealWithin();
    long byDefault = Math.max(within - HOUR, (within + 1) / 2);
    check.requireDeadlines(
        check.header().timestamp(),
        check.asked().optional("closeWithin", Shapes::whole, byDefault));
  }

  @Override
  SeriesRequest of(Map<String, Object> changed) {
    return new SeriesRequest(changed);
  }
}
