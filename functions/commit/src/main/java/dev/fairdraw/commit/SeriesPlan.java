package dev.fairdraw.commit;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.Series;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.SeriesGame;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request for a series. */
record SeriesPlan(Backend backend, @Nullable Long closeWithin) implements Life.Plan {
  // Long enough to settle an open hand before anyone can force the reveal.
  private static final long HOUR = 3600;

  static SeriesPlan read(Fields request, Backend backend) {
    request.optional("revealWithin", Shapes.between(2, CreateRequest.YEAR));
    return new SeriesPlan(backend, Closing.read(request));
  }

  @Override
  public String identity(String commonFields) {
    return "series " + commonFields + " " + Objects.toString(closeWithin, "-");
  }

  @Override
  public Game commit(CreateRequest request, String gameId, long now) {
    Header header = request.header(gameId, now, now);
    long within = request.revealWithin();
    long closesAt =
        Closing.at(
            header, closeWithin == null ? Math.max(within - HOUR, (within + 1) / 2) : closeWithin);
    Sealer.Drawn drawn = backend.sealer().draw(header, Series.SECRET_BYTES);
    return new SeriesGame(
        Series.commit(header, drawn.secret(), backend.signer()),
        request.hash(),
        new Game.Sealed(drawn.ciphertext()),
        closesAt,
        null);
  }
}
