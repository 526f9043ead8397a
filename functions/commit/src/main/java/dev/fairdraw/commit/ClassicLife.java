package dev.fairdraw.commit;

import dev.fairdraw.core.Classic;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Limits;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.platform.store.ClassicGame;
import dev.fairdraw.platform.store.Game;
import java.util.List;

/** A classic game is whole from its creation, and only waits to be revealed. */
final class ClassicLife implements Life {
  private final Backend backend;

  ClassicLife(Backend backend) {
    this.backend = backend;
  }

  @Override
  public List<String> fields() {
    return List.of("chambers");
  }

  @Override
  public List<String> bets(List<String> bets) {
    return Limits.classicBets(bets);
  }

  @Override
  public Plan plan(Fields fields) {
    int chambers = Limits.chambers(fields.required("chambers", Shapes::whole));
    return new Plan() {
      @Override
      public String identity(String commonFields) {
        return "classic " + commonFields + " " + chambers;
      }

      @Override
      public Game commit(CreateRequest request, String gameId, long now) {
        Header header = request.header(gameId, now, now);
        Sealer.Drawn drawn = backend.sealer().draw(header, Classic.SECRET_BYTES);
        return new ClassicGame(
            Classic.commit(header, chambers, drawn.secret(), backend.signer()),
            request.hash(),
            new Game.Sealed(drawn.ciphertext()));
      }
    };
  }
}
