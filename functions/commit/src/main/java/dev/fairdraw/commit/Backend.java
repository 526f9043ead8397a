package dev.fairdraw.commit;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Signer;
import dev.fairdraw.platform.store.GameStore;
import java.time.Clock;

/** Everything outside the process that a game's life depends on. */
public record Backend(GameStore store, Signer signer, Sealer sealer, Chain chain, Clock clock) {
  long now() {
    return clock.instant().getEpochSecond();
  }
}
