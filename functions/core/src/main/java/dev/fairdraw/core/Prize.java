package dev.fairdraw.core;

import java.util.LinkedHashMap;
import java.util.Map;

/** A raffle's prize, and how many of its winners get one. */
public record Prize(String name, long count) {
  static final int MOST = 100;

  public Prize {
    Entrants.name("name", name);
    Limits.range("count", count, 1, Raffle.MOST_DRAWN);
  }

  /** For one winner. */
  public Prize(String name) {
    this(name, 1);
  }

  /** In a fixed order, so that a record is the same text every time. */
  Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", name);
    fields.put("count", count);
    return fields;
  }
}
