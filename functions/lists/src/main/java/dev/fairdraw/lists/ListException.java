package dev.fairdraw.lists;

import java.util.List;
import java.util.Map;

/** A file that is no list, or may not be published. The message says what to change. */
public final class ListException extends RuntimeException {
  /**
   * A choice that may get past a refusal, for a page to offer.
   *
   * @param options by their names in a query
   */
  public record Way(String label, Map<String, String> options) {
    public static final Way WHOLE_LINES =
        new Way("Every line is an entrant", Map.of("separator", "none"));
    public static final Way ONE_TICKET_A_ROW =
        new Way("Give each row one ticket", Map.of("tickets-column", "none"));
  }

  private final List<Way> ways;

  public ListException(String message, Way... ways) {
    super(message);
    this.ways = List.of(ways);
  }

  public List<Way> ways() {
    return ways;
  }
}
