package dev.fairdraw.client;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.json.internal.fields.Json;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A request for a new game. It is immutable: each method gives a new request. Times are sent in
 * whole seconds.
 *
 * @param <R> the scheme's own kind of request
 */
public abstract sealed class CreateRequest<R extends CreateRequest<R>>
    permits ClassicRequest, JointRequest, SeriesRequest {
  final Map<String, Object> fields;

  CreateRequest(Map<String, Object> fields) {
    this.fields = fields;
  }

  abstract R of(Map<String, Object> changed);

  /** Holds a receipt of this scheme to the scheme's own fields, and to its deadlines. */
  abstract void requireOwnFields(ReceiptCheck check);

  final R with(String name, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(fields);
    changed.put(name, requireNonNull(value, name));
    return of(changed);
  }

  /** Without it, each {@link House#create} picks a random one. */
  public final R gameId(String gameId) {
    return with("gameId", gameId);
  }

  /** Signed as given. Say here what the results mean. */
  public final R terms(String terms) {
    return with("terms", terms);
  }

  /** Whole amounts in the smallest unit. */
  public final R bets(List<String> bets) {
    return with("bets", List.copyOf(bets));
  }

  /**
   * From the beacon, or else from creation, until anyone may force the reveal. A day by default.
   */
  public final R revealWithin(Duration time) {
    return with("revealWithin", time.toSeconds());
  }

  /** The body that {@link House#create} sends, before it adds a missing id. */
  public final String toJson() {
    return Json.write(body());
  }

  Map<String, Object> body() {
    return fields;
  }
}
