package dev.fairdraw.cli.audit;

import org.jspecify.annotations.Nullable;

/**
 * Where a round starts.
 *
 * @param source null if there is only one
 */
record Place(@Nullable String source, long line) {
  @Override
  public String toString() {
    return (source == null ? "" : source + ", ") + "line " + line;
  }
}
