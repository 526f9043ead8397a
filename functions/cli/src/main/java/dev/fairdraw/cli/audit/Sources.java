package dev.fairdraw.cli.audit;

import dev.fairdraw.cli.sources.Piece;
import dev.fairdraw.cli.sources.Pieces;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.platform.SetupException;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rounds of every source in turn. Only one is open at a time. */
final class Sources implements Closeable {
  record Next(Place place, Piece piece, Verifier verifier) {}

  private static final Verifier NOTHING_TO_VERIFY = Verifier.trusting(Set.of());

  private final Deque<Source> waiting;
  private final boolean several;
  private Source.@Nullable Opened opened;

  Sources(List<Source> sources) {
    waiting = new ArrayDeque<>(sources);
    several = sources.size() > 1;
  }

  @Nullable Next next() throws IOException {
    while (!waiting.isEmpty()) {
      Source source = waiting.element();
      boolean isNew = opened == null;
      Source.Opened current = opened == null ? open(source) : opened;
      opened = current;
      Piece piece = current.pieces().next();
      // Among others, an empty file would otherwise pass unseen.
      if (piece == null && isNew && several) {
        piece = Piece.unreadable(1, "It holds no round.");
      }
      if (piece != null) {
        return new Next(
            new Place(several ? source.name() : null, piece.line()), piece, current.verifier());
      }
      opened = null;
      waiting.remove().close();
    }
    return null;
  }

  /** One source that cannot be opened costs the others nothing. */
  private Source.Opened open(Source source) throws IOException {
    try {
      return source.open();
    } catch (IOException | SetupException | FairdrawException e) {
      if (!several) {
        throw e;
      }
      return new Source.Opened(
          Pieces.of(List.of(Piece.unreadable(1, Terminal.describe(e)))), NOTHING_TO_VERIFY);
    }
  }

  @Override
  public void close() throws IOException {
    if (!waiting.isEmpty()) {
      waiting.element().close();
    }
  }
}
