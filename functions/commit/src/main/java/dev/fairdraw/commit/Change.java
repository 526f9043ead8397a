package dev.fairdraw.commit;

import dev.fairdraw.platform.http.LogEntry;
import dev.fairdraw.platform.http.Metric;
import dev.fairdraw.platform.store.Game;

/** A game as it now is, and whether this request {@code made} it so. */
record Change(Game game, boolean made) {
  void countEnding(LogEntry log) {
    if (made) {
      log.count(game.status() == Game.Status.VOID ? Metric.GAMES_VOIDED : Metric.GAMES_REVEALED);
    }
  }
}
