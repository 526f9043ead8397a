package dev.fairdraw.cli.sources;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source's rounds, one at a time. */
@FunctionalInterface
public interface Pieces {
  /** Null at the end. */
  @Nullable Piece next() throws IOException;

  static Pieces of(List<Piece> pieces) {
    return new ArrayDeque<>(pieces)::poll;
  }
}
