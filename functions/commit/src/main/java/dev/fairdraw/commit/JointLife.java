package dev.fairdraw.commit;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.JointGame;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A joint game waits for players' seeds and a beacon. Each proves itself, so anyone may bring it.
 */
final class JointLife implements Life {
  private final Backend backend;
  private final Relays relays;

  JointLife(Backend backend, Relays relays) {
    this.backend = backend;
    this.relays = relays;
  }

  @Override
  public List<String> fields() {
    return JointPlan.FIELDS;
  }

  @Override
  public Plan plan(Fields request) {
    return JointPlan.read(request, backend);
  }

  @Override
  public Game addSeed(Game stored, String seed) {
    var game = (JointGame) stored;
    int seat = game.receipt().setup().playerHashes().indexOf(Sha256.hex(seed));
    if (seat < 0) {
      throw Life.unknownSeed();
    }
    if (game.isClosed(backend.now()) && !game.hasEnded() && !game.seeds().containsKey(seat)) {
      throw new RefusedException(
          RefusedException.Code.GAME_CLOSED,
          "This game closed at "
              + game.closesAt()
              + ", and takes no new seed. Never use this seed again: the house has now seen it.");
    }
    return add(
        game,
        latest -> latest.seeds().containsKey(seat),
        () -> backend.store().addSeed(game.id(), seat, seed));
  }

  @Override
  public Game addBeacon(Game stored, String signature) {
    var game = (JointGame) stored;
    long round = game.receipt().setup().beaconRound();
    if (round == 0) {
      throw Life.noBeacon();
    }
    if (!signature.equals(game.beaconSignature()) && !backend.chain().signs(round, signature)) {
      throw new RefusedException(
          RefusedException.Code.INVALID_BEACON,
          "signature",
          "This is not drand quicknet's signature for round " + round + ".");
    }
    return addCheckedBeacon(game, signature);
  }

  @Override
  public Game withEveryInput(Game stored) {
    var game = (JointGame) stored;
    if (game.status() == Game.Status.VOID) {
      throw new RefusedException(
          RefusedException.Code.GAME_ENDED, "This game ended void, so it has no outcome.");
    }
    requireSeeds(game);
    return lacksBeacon(game) ? addCheckedBeacon(game, fetchBeacon(game)) : game;
  }

  @Override
  public void requireEndable(Game stored, long now) {
    var game = (JointGame) stored;
    if (!game.isClosed(now)) {
      requireSeeds(game);
    }
  }

  @Override
  public Game readyToEnd(Game stored) {
    var game = (JointGame) stored;
    return game.awaiting().isEmpty() && lacksBeacon(game)
        ? game.withBeacon(fetchBeacon(game))
        : game;
  }

  private Game addCheckedBeacon(JointGame game, String signature) {
    return add(
        game,
        latest -> latest.beaconSignature() != null,
        () -> backend.store().addBeacon(game.id(), signature));
  }

  private Game add(JointGame game, Predicate<JointGame> onRecord, Supplier<Optional<Game>> write) {
    JointGame latest =
        onRecord.test(game) || game.hasEnded()
            ? game
            : (JointGame) write.get().orElseGet(() -> backend.store().get(game.id()));
    if (!onRecord.test(latest)) {
      throw new RefusedException(
          RefusedException.Code.GAME_ENDED, "This game ended void, and takes no more inputs.");
    }
    return latest;
  }

  private static void requireSeeds(JointGame game) {
    if (!game.awaiting().isEmpty()) {
      throw new RefusedException(
          RefusedException.Code.INPUTS_MISSING,
          "Seats "
              + game.awaiting()
              + " have not sent their seeds. From "
              + (game.closesAt() == null ? "revealBy" : "closesAt")
              + " on, a reveal makes the game void.");
    }
  }

  private static boolean lacksBeacon(JointGame game) {
    return game.receipt().setup().hasBeacon() && game.beaconSignature() == null;
  }

  private String fetchBeacon(JointGame game) {
    long round = game.receipt().setup().beaconRound();
    if (backend.now() < Chain.dueAt(round)) {
      throw new RefusedException(
          RefusedException.Code.INPUTS_MISSING,
          "The beacon is not due until " + Chain.dueAt(round) + ".");
    }
    if (relays.isEmpty()) {
      throw new RefusedException(
          RefusedException.Code.INPUTS_MISSING,
          "No relay is configured. Post the signature of drand round "
              + round
              + " to this game's /beacon.");
    }
    return relays.fetch(round);
  }
}
