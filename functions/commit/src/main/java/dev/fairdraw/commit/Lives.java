package dev.fairdraw.commit;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.store.Game;

/** Each scheme's {@link Life}, on one backend. */
final class Lives {
  private final Life classic;
  private final Life joint;

  Lives(Backend backend, Settings settings) {
    classic = new ClassicLife(backend);
    joint = new JointLife(backend, new Relays(settings, backend.chain()));
  }

  Life of(Scheme scheme) {
    return switch (scheme) {
      case CLASSIC -> classic;
      case SERIES -> throw new InvalidFieldException("scheme", "must be classic or joint");
      case JOINT -> joint;
    };
  }

  Life of(Game game) {
    return of(game.receipt().scheme());
  }
}
