package dev.fairdraw.commit;

import dev.fairdraw.core.Scheme;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.store.Game;
import java.util.function.Consumer;

/** Each scheme's {@link Life}, on one backend. */
final class Lives {
  private final Life classic;
  private final Life joint;
  private final Life series;

  Lives(Backend backend, Settings settings, Custody custody, Consumer<String> log) {
    series = new SeriesLife(backend, custody);
    classic = new ClassicLife(backend);
    joint = new JointLife(backend, new Relays(settings, backend.chain(), log));
  }

  Life of(Scheme scheme) {
    return switch (scheme) {
      case CLASSIC -> classic;
      case JOINT -> joint;
      case SERIES -> series;
    };
  }

  Life of(Game game) {
    return of(game.receipt().scheme());
  }
}
