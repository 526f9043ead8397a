package dev.fairdraw.commit;

import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.TrustedKeys;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.store.Game;
import java.util.Optional;

/** The only code that unseals a secret: to show the operator the outcome, or to end the game. */
final class Ending {
  // Each try lost to a seed that arrived meanwhile. More would not fit the function's time-out.
  private static final int TRIES = 3;

  private final Backend backend;
  private final Lives lives;
  private final Verifier verifier;

  Ending(Backend backend, TrustedKeys keys, Lives lives) {
    this.backend = backend;
    this.lives = lives;
    this.verifier = Verifier.trusting(keys::contains).withChain(backend.chain());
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
    Verdict verdict = checked(game.endedWith(secret(game)));
    long revealBy = game.receipt().header().revealBy();
    // The clock is read last, so that slow calls cannot overstate the time that is left.
    return new Outcome(
        verdict,
        revealBy,
        game.state() instanceof Game.Sealed ? Math.max(0, revealBy - backend.now()) : 0);
  }

  Change reveal(String gameId, boolean byOperator) {
    Game game = backend.store().get(gameId);
    if (game.hasEnded()) {
      return alreadyEnded(game);
    }
    long now = backend.now();
    boolean overdue = now >= game.receipt().header().revealBy();
    if (!byOperator && !overdue && !(game.state() instanceof Game.Open)) {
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
            UnavailableException.Source.OTHER, "Seeds are still arriving. Try again shortly.");
      }
      game = lives.of(game).readyToEnd(game);
      secret = secret == null ? secret(game) : secret;
      Game ended = game.endedWith(secret);
      checked(ended);
      // Only what the store returns is shown: the secret stays hidden unless the ending is on
      // record.
      Optional<Game> stored = backend.store().end(ended);
      if (stored.isPresent()) {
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

  private Secret secret(Game game) {
    if (game.state() instanceof Game.Sealed sealed) {
      return backend.sealer().unseal(game.receipt().header(), sealed.ciphertext());
    }
    return game.state() instanceof Game.Open open
        ? open.secret()
        : ((Game.Ended) game.state()).secret();
  }

  // An item that was altered in the store must not decide a payout, or lose its sealed secret.
  private Verdict checked(Game ended) {
    Verdict verdict = verifier.verify(ended.publicRound());
    if (verdict.kind() == Verdict.Kind.FAILED) {
      throw new SetupException(
          "The stored item of game "
              + ended.id()
              + " fails its "
              + verdict.firstFailed().orElseThrow().name()
              + " check. Restore it from a backup.");
    }
    if (!verdict.trusted()) {
      throw new SetupException(
          "Game "
              + ended.id()
              + " is signed by a key that is neither the signing key nor in "
              + Settings.RETIRED_KEYS
              + ". Retire that key if it was yours; if not, the table was tampered with.");
    }
    return verdict;
  }
}
