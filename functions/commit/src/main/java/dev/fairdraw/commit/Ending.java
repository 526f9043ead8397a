package dev.fairdraw.commit;

import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.Parts;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Shows the operator a game's outcome, and ends games. */
final class Ending {
  // Each try lost to a seed or a play that arrived meanwhile. More would not fit the function's
  // time-out.
  private static final int TRIES = 3;

  private final Backend backend;
  private final Lives lives;
  private final Custody custody;
  private final Parts parts;

  Ending(Backend backend, Custody custody, Parts parts, Lives lives) {
    this.backend = backend;
    this.lives = lives;
    this.custody = custody;
    this.parts = parts;
  }

  /**
   * For the operator alone.
   *
   * @param verdict the one that the game will have, outcome included
   * @param secretFor the seconds until anyone can force the reveal
   */
  record Outcome(Verdict verdict, long revealBy, long secretFor) {}

  Outcome outcome(String gameId) {
    Game stored = backend.store().get(gameId);
    Game game = lives.of(stored).withEveryInput(stored);
    Verdict verdict = checked(game.endedWith(custody.secret(game)));
    long revealBy = game.receipt().header().revealBy();
    // The clock is read last, so that slow calls cannot overstate the time that is left.
    return new Outcome(
        verdict,
        revealBy,
        game.state() instanceof Game.Sealed ? Math.max(0, revealBy - backend.now()) : 0);
  }

  /**
   * {@code byOperator} is asked only if it matters, so that a forced reveal needs no list of keys.
   */
  Change reveal(String gameId, BooleanSupplier byOperator) {
    Game game = backend.store().get(gameId);
    if (game.hasEnded()) {
      return alreadyEnded(game);
    }
    long now = backend.now();
    boolean overdue = now >= game.receipt().header().revealBy();
    if (!overdue && !(game.state() instanceof Game.Open) && !byOperator.getAsBoolean()) {
      throw new RefusedException(
          RefusedException.Code.UNAUTHORIZED,
          "Before revealBy, revealing needs a valid operator key, sent as Authorization: Bearer"
              + " <key>.");
    }
    if (!overdue) {
      lives.of(game).requireEndable(game, now);
    }
    Secret secret = null;
    for (int tries = 0; !game.hasEnded(); tries++) {
      if (tries == TRIES) {
        throw new UnavailableException(
            UnavailableException.Source.OTHER,
            "Seeds or plays are still arriving. Try again shortly.");
      }
      game = lives.of(game).readyToEnd(game);
      secret = secret == null ? custody.secret(game) : secret;
      Game ended = game.endedWith(secret);
      checked(ended);
      // Only what the store returns is shown: the secret stays hidden until the end is on record.
      Optional<Game> stored = backend.store().end(ended);
      if (stored.isPresent()) {
        // The write's condition does not cover the receipt, which may have been altered meanwhile.
        if (!stored.get().toItem().equals(ended.toItem())) {
          checked(stored.get());
        }
        return new Change(stored.get(), true);
      }
      game = backend.store().get(gameId);
    }
    return alreadyEnded(game);
  }

  private Change alreadyEnded(Game game) {
    checked(game);
    return new Change(game, false);
  }

  private Verdict checked(Game ended) {
    return custody.checked(ended.wholeRound(parts));
  }
}
