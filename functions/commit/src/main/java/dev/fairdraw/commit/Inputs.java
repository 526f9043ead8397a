package dev.fairdraw.commit;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.GameStore;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Takes in players' seeds and beacons. Each proves itself, so anyone may bring it. */
final class Inputs {
  private final Backend backend;
  private final GameStore store;
  private final Chain chain;

  Inputs(Backend backend) {
    this.backend = backend;
    this.store = backend.store();
    this.chain = backend.chain();
  }

  Game addSeed(String gameId, String seed) {
    Game game = store.get(gameId);
    int seat = game.playerHashes().indexOf(Sha256.hex(seed));
    if (seat < 0) {
      throw new RefusedException(
          RefusedException.Code.UNKNOWN_SEED,
          "seed",
          "No seat of this game has this seed's hash. Send the seed itself; its hash is the SHA-256"
              + " of its hex text.");
    }
    if (game.isClosed(backend.now()) && !game.hasEnded() && !game.seeds().containsKey(seat)) {
      throw new RefusedException(
          RefusedException.Code.GAME_CLOSED,
          "This game closed at "
              + game.closesAt()
              + ", and takes no new seed. Never use this seed again: the house has now seen it.");
    }
    return add(
        game, stored -> stored.seeds().containsKey(seat), () -> store.addSeed(gameId, seat, seed));
  }

  Game addBeacon(String gameId, String signature) {
    Game game = store.get(gameId);
    long round = game.beaconRound();
    if (round == 0
        || !(signature.equals(game.beaconSignature()) || chain.signs(round, signature))) {
      throw new RefusedException(
          RefusedException.Code.INVALID_BEACON,
          "signature",
          round == 0
              ? "This game uses no beacon."
              : "This is not drand quicknet's signature for round " + round + ".");
    }
    return addCheckedBeacon(game, signature);
  }

  Game addCheckedBeacon(Game game, String signature) {
    return add(
        game,
        stored -> stored.beaconSignature() != null,
        () -> store.addBeacon(game.id(), signature));
  }

  private Game add(Game game, Predicate<Game> onRecord, Supplier<Optional<Game>> write) {
    Game latest =
        onRecord.test(game) || game.hasEnded()
            ? game
            : write.get().orElseGet(() -> store.get(game.id()));
    if (!onRecord.test(latest)) {
      throw new RefusedException(
          RefusedException.Code.GAME_ENDED, "This game ended void, and takes no more inputs.");
    }
    return latest;
  }
}
