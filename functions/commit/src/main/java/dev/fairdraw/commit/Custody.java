package dev.fairdraw.commit;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.Secret;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.TrustedKeys;
import dev.fairdraw.platform.store.Game;

/** What the house does before it acts on a stored game: verify it, and unseal its secret. */
final class Custody {
  private final Sealer sealer;
  private final Verifier verifier;

  Custody(Backend backend, TrustedKeys keys) {
    this.sealer = backend.sealer();
    this.verifier = Verifier.trusting(keys::contains).withChain(backend.chain());
  }

  /** The only code that unseals a game's secret. */
  Secret secret(Game game) {
    if (game.state() instanceof Game.Sealed sealed) {
      return sealer.unseal(game.receipt().header(), sealed.ciphertext(), game.secretBytes());
    }
    return requireNonNull(game.state().known());
  }

  /** An item that was altered in the store must not decide a payout, or lose its sealed secret. */
  Verdict checked(SignedRound round) {
    Verdict verdict = verifier.verify(round);
    if (verdict.kind() == Verdict.Kind.FAILED) {
      throw new SetupException(
          "The stored item of game "
              + verdict.gameId()
              + " fails its "
              + verdict.firstFailed().orElseThrow().name()
              + " check. Restore it from a backup.");
    }
    if (!verdict.trusted()) {
      throw new SetupException(
          "Game "
              + verdict.gameId()
              + " is signed by a key that is neither the signing key nor in "
              + Settings.RETIRED_KEYS
              + ". Retire that key if it was yours; if not, the table was tampered with.");
    }
    return verdict;
  }
}
