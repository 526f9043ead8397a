package dev.fairdraw.commit;

import dev.fairdraw.core.SeriesReceipt;
import dev.fairdraw.core.SeriesSecret;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The only unsealed secrets that outlive a request, so that a play needs no call to KMS. */
final class SeriesSecrets {
  static final int MOST = 1000;
  static final long SECONDS = 300;

  private record Kept(SeriesSecret secret, long since) {}

  // By the whole receipt, so that an altered one finds nothing. Oldest first.
  private final Map<SeriesReceipt, Kept> kept = new LinkedHashMap<>();

  synchronized @Nullable SeriesSecret find(SeriesReceipt receipt, long now) {
    expire(now);
    Kept found = kept.get(receipt);
    return found == null ? null : found.secret();
  }

  // By the clock and at each use, since a frozen function's timers stop.
  synchronized void expire(long now) {
    kept.values().removeIf(each -> now < each.since() || now - each.since() >= SECONDS);
  }

  synchronized void keep(SeriesReceipt receipt, SeriesSecret secret, long now) {
    kept.putIfAbsent(receipt, new Kept(secret, now));
    if (kept.size() > MOST) {
      kept.remove(kept.keySet().iterator().next());
    }
  }

  synchronized void forget(SeriesReceipt receipt) {
    kept.remove(receipt);
  }
}
